find_package(Qt6 6.4 REQUIRED COMPONENTS Core LinguistTools)
set(catalogues quintuple_ca.ts quintuple_es.ts)

# The catalogues are compiled into the programs.
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
add_library(quintuple_translations STATIC ${compiled})
set_target_properties(quintuple_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(quintuple_translations PRIVATE Qt6::Core)
qt_add_resources(quintuple_translations i18n PREFIX /i18n BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
target_link_libraries(quintuple PRIVATE quintuple_translations)
target_link_libraries(quintuple-cli PRIVATE quintuple_translations)
target_link_libraries(quintuple-render PRIVATE quintuple_translations)

set(lupdate $<TARGET_FILE:Qt6::lupdate> -I .. ../app ../core -locations none -no-obsolete
    -tr-function-alias Q_DECLARE_TR_FUNCTIONS+=QUINTUPLE_TRANSLATION_CONTEXT)
add_custom_target(update-translations
    COMMAND ${lupdate} -ts ${catalogues}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    VERBATIM)
if(BUILD_TESTING AND UNIX)
    add_test(NAME Translations.EveryStringIsTranslated
        COMMAND "${PROJECT_SOURCE_DIR}/tests/translations-complete" ${lupdate}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
endif()
