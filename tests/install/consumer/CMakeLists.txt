cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES CXX)

find_package(Quintuple 0.1 REQUIRED)
add_executable(minimal main.cpp)
target_link_libraries(minimal PRIVATE Quintuple::core)
