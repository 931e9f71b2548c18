#pragma once

#include <QRectF>

#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace quintuple {

/// Finds the values that lie near a place without looking at the others.
template <class Value>
class SpatialGrid {
public:
    void insert(const QRectF& area, const Value& value) {
        forCells(area, [&](std::uint64_t key) { cells_[key].push_back(value); });
    }

    /// Calls `visit` for each value that may touch `area`; for one that spans several cells, perhaps more than once.
    template <class Visit>
    void near(const QRectF& area, Visit visit) const {
        forCells(area, [&](std::uint64_t key) {
            if (const auto cell = cells_.find(key); cell != cells_.end()) {
                for (const Value& value : cell->second) {
                    visit(value);
                }
            }
        });
    }

private:
    template <class Visit>
    static void forCells(const QRectF& area, Visit visit) {
        constexpr double kCellSize = 96;
        const auto cell = [](double coordinate) {
            return static_cast<std::int32_t>(std::floor(coordinate / kCellSize));
        };
        for (std::int32_t x = cell(area.left()); x <= cell(area.right()); ++x) {
            for (std::int32_t y = cell(area.top()); y <= cell(area.bottom()); ++y) {
                visit(std::uint64_t{static_cast<std::uint32_t>(x)} << 32U | static_cast<std::uint32_t>(y));
            }
        }
    }

    std::unordered_map<std::uint64_t, std::vector<Value>> cells_;
};

} // namespace quintuple
