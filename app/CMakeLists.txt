find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg PrintSupport LinguistTools)
find_package(PkgConfig REQUIRED)
pkg_check_modules(graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
add_compile_definitions(QUINTUPLE_VERSION="${PROJECT_VERSION}")

# Without a screen.
quintuple_layer(common FOLDER common PUBLIC quintuple_core Qt6::Core)
quintuple_layer(cli FOLDER cli PUBLIC quintuple_common)

# The window, from the bottom up.
quintuple_layer(ui FOLDER ui PUBLIC quintuple_common Qt6::Widgets)
quintuple_layer(document FOLDER document PUBLIC quintuple_common Qt6::Widgets)
quintuple_layer(canvas FOLDER canvas PUBLIC quintuple_ui quintuple_document)
quintuple_layer(layout FOLDER layout PUBLIC quintuple_canvas)
quintuple_layer(panels FOLDER panels PUBLIC quintuple_canvas)
quintuple_layer(export FOLDER export PUBLIC quintuple_layout)
quintuple_layer(grammar FOLDER grammar PUBLIC quintuple_panels quintuple_export)
quintuple_layer(render FOLDER render PUBLIC quintuple_grammar quintuple_cli)
quintuple_layer(worked FOLDER worked PUBLIC quintuple_export)
quintuple_layer(practice FOLDER practice PUBLIC quintuple_worked)
quintuple_layer(shell FOLDER shell PUBLIC quintuple_grammar quintuple_practice)

# The window's layers share one precompiled header, which is why they are compiled with the same flags.
target_precompile_headers(quintuple_ui PRIVATE
    <QApplication> <QBoxLayout> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter> <QPainterPath> <QPushButton>
    <QTableView> <QTimer> <QToolButton> <QUndoStack> <algorithm> <functional> <map> <memory> <optional> <set> <span>
    <stop_token> <unordered_map> <variant>)
foreach(layer ui document canvas layout panels export grammar render worked practice shell)
    set_target_properties(quintuple_${layer} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    target_link_libraries(quintuple_${layer} PRIVATE Qt6::Svg Qt6::PrintSupport)
    if(NOT layer STREQUAL "ui")
        target_precompile_headers(quintuple_${layer} REUSE_FROM quintuple_ui)
    endif()
endforeach()
target_precompile_headers(quintuple_cli PRIVATE <QStringList> <algorithm> <functional> <map> <ostream> <set> <stop_token>)

file(GLOB assets CONFIGURE_DEPENDS ../resources/icons/* ../resources/examples/* ../resources/*ss)
qt_add_resources(quintuple_ui assets PREFIX / BASE ../resources FILES ${assets})

add_executable(quintuple-cli cli/main.cpp)
target_link_libraries(quintuple-cli PRIVATE quintuple_cli)

add_executable(quintuple-render render/main.cpp)
target_link_libraries(quintuple-render PRIVATE quintuple_render)

add_executable(quintuple-layout layout/worker_main.cpp)
target_link_libraries(quintuple-layout PRIVATE PkgConfig::graphviz)
add_dependencies(quintuple_layout quintuple-layout)

add_executable(quintuple shell/main.cpp)
target_link_libraries(quintuple PRIVATE quintuple_shell)
add_dependencies(quintuple quintuple-render)

# The manual lies at the same place beside the programs, whether they are installed or not.
set(manual "${CMAKE_INSTALL_DATADIR}/quintuple/manual")
file(RELATIVE_PATH manual_from_bin "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/quintuple/manual")
set_property(SOURCE shell/manual_window.cpp PROPERTY COMPILE_DEFINITIONS QUINTUPLE_MANUAL_FROM_BIN="${manual_from_bin}")
add_custom_target(manual
    COMMAND "${CMAKE_COMMAND}" -E copy_directory "${PROJECT_SOURCE_DIR}/docs" "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${manual_from_bin}"
    VERBATIM)
add_dependencies(quintuple_shell manual)
install(DIRECTORY ../docs/ DESTINATION "${manual}")

install(TARGETS quintuple quintuple-cli quintuple-layout quintuple-render)
install(FILES ../resources/quintuple.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES ../resources/icons/quintuple.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(DIRECTORY ../resources/examples DESTINATION "${CMAKE_INSTALL_DATADIR}/quintuple")
