#pragma once

#include "core/decisions/findings.h"

#include <QWidget>

#include <optional>

class QHBoxLayout;

namespace quintuple {

class ElidedLabel;
class OpenDocument;
class Preferences;
class Spotlight;

/// The line at the foot of the editor that says what the automaton is. Clicking a finding lights up its cause.
class FindingsBar : public QWidget {
    Q_OBJECT

public:
    FindingsBar(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent = nullptr);

    /// Puts out the finding that is lit, if any.
    void release();

private:
    void refresh();
    void showPicked();

    OpenDocument& document_;
    Spotlight& spotlight_;
    Preferences& preferences_;
    QHBoxLayout* chips_;
    ElidedLabel* size_;
    std::vector<Finding> findings_;
    std::optional<Finding::Topic> picked_;
};

} // namespace quintuple
