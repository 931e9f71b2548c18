find_package(GTest REQUIRED)
find_package(benchmark QUIET)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test)
include(GoogleTest)

# The code under test is optimised; the tests themselves only need to compile quickly.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-O0)
endif()
add_compile_definitions(QUINTUPLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

function(quintuple_test_program name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE ${ARGN} GTest::gmock)
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)
endfunction()

add_library(quintuple_test_support STATIC
    support/automata.cpp support/expressions.cpp support/grammars.cpp support/oracle.cpp support/solutions.cpp
    support/stress.cpp)
target_link_libraries(quintuple_test_support PUBLIC quintuple_core)
add_library(quintuple_window_driver STATIC support/window_driver.cpp)
target_link_libraries(quintuple_window_driver PUBLIC quintuple_shell quintuple_test_support Qt6::Test)

quintuple_test_program(quintuple-core-tests core quintuple_test_support GTest::gtest_main)
quintuple_test_program(quintuple-app-tests app quintuple_window_driver quintuple_cli quintuple_translations)

add_executable(quintuple-screenshots screenshots/main.cpp)
target_link_libraries(quintuple-screenshots PRIVATE quintuple_window_driver)

add_executable(quintuple-workloads benchmarks/workloads_main.cpp benchmarks/workloads.cpp)
target_link_libraries(quintuple-workloads PRIVATE quintuple_test_support)

add_executable(quintuple-window-benchmark benchmarks/window_main.cpp benchmarks/workloads.cpp)
target_link_libraries(quintuple-window-benchmark PRIVATE quintuple_window_driver)

if(benchmark_FOUND)
    add_executable(quintuple-benchmarks benchmarks/grading.cpp benchmarks/kernels.cpp benchmarks/workloads.cpp)
    target_link_libraries(quintuple-benchmarks PRIVATE quintuple_test_support benchmark::benchmark_main)
endif()

# It is compiled with the other tests, so that the fuzzer's source does not rot between runs.
add_library(quintuple_fuzz_entry OBJECT fuzz/main.cpp)
target_link_libraries(quintuple_fuzz_entry PRIVATE quintuple_test_support)

if(UNIX)
    add_test(NAME Install.ManualAndCompletionFollowTheCommandLine
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install/in-step" $<TARGET_FILE:quintuple-cli>)
endif()
