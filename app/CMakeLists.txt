find_package(Qt6 6.2 REQUIRED COMPONENTS Core Widgets Svg LinguistTools)
set(CMAKE_AUTOMOC ON)
add_compile_definitions(QUINTUPLE_VERSION="${PROJECT_VERSION}")

quintuple_layer(common FOLDER common PUBLIC quintuple_core Qt6::Core)
quintuple_layer(cli FOLDER cli PUBLIC quintuple_common)

add_executable(quintuple-cli cli/main.cpp)
target_link_libraries(quintuple-cli PRIVATE quintuple_cli)
