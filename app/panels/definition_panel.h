#pragma once

#include <QTextBrowser>

namespace quintuple {

class OpenDocument;
class Preferences;

/// The automaton as a formal 5-tuple, ready to be copied into homework.
class DefinitionPanel : public QTextBrowser {
    Q_OBJECT

public:
    DefinitionPanel(OpenDocument& document, Preferences& preferences, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    OpenDocument& document_;
    Preferences& preferences_;
};

} // namespace quintuple
