find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg LinguistTools)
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
quintuple_layer(worked FOLDER worked PUBLIC quintuple_layout)
quintuple_layer(shell FOLDER shell PUBLIC quintuple_panels quintuple_worked)

# The window's layers share one precompiled header, which is why they are compiled with the same flags.
target_precompile_headers(quintuple_ui PRIVATE
    <QApplication> <QBoxLayout> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter> <QPainterPath> <QPushButton>
    <QTableView> <QTimer> <QToolButton> <QUndoStack> <algorithm> <functional> <map> <memory> <optional> <set> <span>
    <stop_token> <unordered_map> <variant>)
foreach(layer ui document canvas layout panels worked shell)
    set_target_properties(quintuple_${layer} PROPERTIES AUTOMOC ON)
    target_link_libraries(quintuple_${layer} PRIVATE Qt6::Svg)
    if(NOT layer STREQUAL "ui")
        target_precompile_headers(quintuple_${layer} REUSE_FROM quintuple_ui)
    endif()
endforeach()
target_precompile_headers(quintuple_cli PRIVATE <QStringList> <algorithm> <functional> <map> <ostream> <set> <stop_token>)

file(GLOB assets CONFIGURE_DEPENDS ../resources/icons/* ../resources/examples/* ../resources/style.qss)
qt_add_resources(quintuple_ui assets PREFIX / BASE ../resources FILES ${assets})

add_executable(quintuple-cli cli/main.cpp)
target_link_libraries(quintuple-cli PRIVATE quintuple_cli)

add_executable(quintuple-layout layout/worker_main.cpp)
target_link_libraries(quintuple-layout PRIVATE PkgConfig::graphviz)
add_dependencies(quintuple_layout quintuple-layout)

add_executable(quintuple shell/main.cpp)
target_link_libraries(quintuple PRIVATE quintuple_shell)

install(TARGETS quintuple quintuple-cli quintuple-layout)
install(FILES ../resources/quintuple.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES ../resources/icons/quintuple.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(DIRECTORY ../resources/examples DESTINATION "${CMAKE_INSTALL_DATADIR}/quintuple")
