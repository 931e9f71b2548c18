#include "app/canvas/state_palette.h"

#include "app/canvas/canvas_commands.h"
#include "app/ui/icons.h"
#include "app/ui/widgets.h"

#include <QApplication>
#include <QMouseEvent>

namespace quintuple {

namespace {

/// Drags with the plain mouse grab and not with QDrag, so that the canvas can show the real state under the pointer.
class StencilButton : public QToolButton {
public:
    StencilButton(Canvas& canvas, Stencil stencil, const QString& iconName, const QString& name, const QString& help)
        : canvas_(canvas), stencil_(stencil) {
        setIcon(quintuple::icon(iconName));
        setIconSize({26, 26});
        setText(name);
        setToolTip(plainToolTip(name + '\n' + help));
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::OpenHandCursor);
        connect(this, &QToolButton::clicked, &canvas, [&canvas, stencil] { canvas.commands().add(stencil); });
    }

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        if (event->buttons().testFlag(Qt::LeftButton) && (dragging_ || !rect().contains(event->pos()))) {
            dragging_ = true;
            canvas_.commands().finishTyping();
            canvas_.hoverStencil(stencil_, event->globalPosition());
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        if (std::exchange(dragging_, false)) {
            setDown(false);
            canvas_.dropStencil(stencil_, event->globalPosition());
        }
        QToolButton::mouseReleaseEvent(event);
    }

private:
    Canvas& canvas_;
    Stencil stencil_;
    bool dragging_ = false;
};

} // namespace

StatePalette::StatePalette(Canvas& canvas, QWidget* parent) : QWidget(parent) {
    const QString help = tr("Drag it onto the canvas.");
    const QString markHelp = tr("Drag it onto the canvas, or onto a state.");
    setRole(this, "surface");
    setLayout(column({new StencilButton(canvas, Stencil::State, "state", tr("State"), help),
                      new StencilButton(canvas, Stencil::Accepting, "accepting", tr("Accepting state"), markHelp),
                      new StencilButton(canvas, Stencil::Initial, "initial", tr("Initial state"), markHelp),
                      new StencilButton(canvas, Stencil::Note, "note", tr("Note"), help), nullptr},
                     {5, 8, 5, 8}, 6));
}

} // namespace quintuple
