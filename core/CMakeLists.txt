find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET GLOBAL libcgraph)

quintuple_layer(core PUBLIC nlohmann_json::nlohmann_json
    PRIVATE $<BUILD_INTERFACE:Boost::headers> pugixml::pugixml PkgConfig::utf8proc PkgConfig::cgraph)
target_precompile_headers(quintuple_core PRIVATE
    <algorithm> <chrono> <functional> <map> <memory> <optional> <set> <span> <stop_token> <string> <unordered_map>
    <variant> <vector>)

# The CMake package: find_package(Quintuple) gives the target Quintuple::core.
include(CMakePackageConfigHelpers)
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Quintuple")
set_target_properties(quintuple_core PROPERTIES EXPORT_NAME core)
target_compile_features(quintuple_core INTERFACE cxx_std_20)
install(TARGETS quintuple_core EXPORT QuintupleTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/quintuple")
install(DIRECTORY ./ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/quintuple/core" FILES_MATCHING PATTERN "*.h")
install(EXPORT QuintupleTargets NAMESPACE Quintuple:: DESTINATION "${package}")
write_basic_package_version_file(QuintupleConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES QuintupleConfig.cmake "${CMAKE_CURRENT_BINARY_DIR}/QuintupleConfigVersion.cmake" DESTINATION "${package}")
