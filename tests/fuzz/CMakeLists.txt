add_executable(quintuple-fuzz main.cpp ../support/stress.cpp)
target_link_libraries(quintuple-fuzz PRIVATE quintuple_core)
target_link_options(quintuple-fuzz PRIVATE -fsanitize=fuzzer)
