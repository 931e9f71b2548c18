find_package(nlohmann_json 3.10 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)

quintuple_layer(core PUBLIC nlohmann_json::nlohmann_json PRIVATE Boost::headers pugixml::pugixml PkgConfig::utf8proc)
target_precompile_headers(quintuple_core PRIVATE
    <algorithm> <chrono> <functional> <map> <memory> <optional> <set> <span> <stop_token> <string> <unordered_map>
    <variant> <vector>)
