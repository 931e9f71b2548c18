#pragma once

#include "app/ui/banner.h"
#include "core/document/document.h"

#include "app/ui/picture.h"
#include <QWidget>

namespace quintuple {

class OpenDocument;
class PanZoomView;
class StepControls;

/// The content of one tab. The window's menus reach it only through this.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(QWidget* parent = nullptr) : QWidget(parent), banner_(new Banner(this)) {}

    /// For news about this page. A subclass puts it at the top of its layout.
    [[nodiscard]] Banner& banner() const { return *banner_; }

    [[nodiscard]] virtual QString title() const = 0;

    /// A language to convert or combine.
    struct Operand {
        Document content;
        QString name;
    };

    /// What the page has to offer as one, if anything.
    [[nodiscard]] virtual std::optional<Operand> operand() const { return std::nullopt; }

    /// What Save and Undo act on, if anything.
    [[nodiscard]] virtual OpenDocument* document() { return nullptr; }

    /// What the zoom commands act on, if anything.
    [[nodiscard]] virtual PanZoomView* view() { return nullptr; }

    /// What can be exported as a picture, the likeliest first.
    [[nodiscard]] virtual std::vector<Illustration> illustrations() { return {}; }
    [[nodiscard]] virtual bool hasSteps() const { return false; }

    /// What the step commands act on if hasSteps(), brought into sight.
    [[nodiscard]] virtual StepControls* showSteps() { return nullptr; }

    /// Ends any typing in place, so that the document has it.
    virtual void finishEditing() {}

signals:
    void titleChanged();

    /// Asks the window for a new tab with this document.
    void openRequested(const quintuple::Document& content, const QString& name);

private:
    Banner* banner_;
};

} // namespace quintuple
