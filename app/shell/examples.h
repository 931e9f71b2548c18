#pragma once

#include "core/document/document.h"

#include <QCoreApplication>
#include <QString>

#include <vector>

namespace quintuple {

/// One of the documents that come with the program.
struct Example {
    /// In `resources/examples`, without its extension.
    QString file;
    QString title;
    QString description;

    [[nodiscard]] static std::vector<Example> all();
    [[nodiscard]] Document load() const;

    Q_DECLARE_TR_FUNCTIONS(Example)
};

} // namespace quintuple
