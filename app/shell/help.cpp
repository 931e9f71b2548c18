#include "app/shell/help.h"

#include "app/shell/main_window.h"
#include "app/ui/icons.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"

#include <QDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>

namespace quintuple {

namespace {

using HelpRows = QList<std::pair<QString, QString>>;

QString helpSection(const QString& title, const HelpRows& rows) {
    QString html = "<tr><td colspan=2 style='padding-top: 14px'><b>" + title.toHtmlEscaped() + "</b></td></tr>";
    for (const auto& [what, how] : rows) {
        html += QString("<tr><td width='42%'>%1</td><td style='color: %2'>%3</td></tr>")
                    .arg(what.toHtmlEscaped(), Colors::current().muted.name(), how.toHtmlEscaped());
    }
    return rows.isEmpty() ? QString() : html;
}

HelpRows shortcutsIn(const QMenu& menu) {
    HelpRows rows;
    for (const QAction* action : menu.actions()) {
        if (!action->shortcut().isEmpty()) {
            rows.emplaceBack(action->iconText(), action->shortcut().toString(QKeySequence::NativeText));
        }
    }
    return rows;
}

} // namespace

void Help::showGestures(MainWindow& window) {
    QString html = helpSection(
        tr("On the canvas"),
        {{tr("Add a state"), tr("Double-click the background, or drag from the palette")},
         {tr("Draw a transition"), tr("Drag from a state’s rim to a state, to itself or to free space")},
         {tr("Label it"),
          window.preferences().respell(tr("Type a, or a,b, or 0-9; nothing is λ; Esc changes nothing"))},
         {tr("Accepting on and off"), tr("Double-click the state")},
         {tr("Rename or relabel"), tr("Select it and type, or press F2")},
         {tr("Move"), tr("Drag the body, or use the arrow keys; Alt turns the guides off")},
         {tr("Bend or turn"), tr("Drag an edge, a loop or the start arrow")},
         {tr("Select several"), tr("Drag over the background, or Shift+click")},
         {tr("Select by keyboard"), tr("Page Down and Page Up; with Shift, a second state for a transition")},
         {tr("Pan and zoom"), tr("Wheel, or Space+drag; Ctrl+wheel, or pinch")},
         {tr("Everything else"), tr("Right-click")}});
    html += helpSection(tr("In the table"),
                        {{tr("Fill a cell"), tr("Type q1 or {q0,q1}; a new name makes a new state")},
                         {tr("Edit the symbols"), tr("Double-click a header, or press Up in the first row")},
                         {tr("Initial and accepting"), tr("Click under → or *, or type them before the name")}});
    for (const QAction* title : window.menuBar()->actions()) {
        html += helpSection(title->iconText(), shortcutsIn(*title->menu()));
    }
    auto* text = new QTextBrowser;
    text->document()->setDocumentMargin(18);
    text->setHtml("<table width='100%' cellpadding=3>" + html + "</table>");
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Gestures and Keys"));
    dialog->setLayout(column({text}));
    dialog->resize(720, 600);
    dialog->show();
}

void Help::showAbout(MainWindow& window) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("About Quintuple"), "Quintuple " QUINTUPLE_VERSION,
                                QMessageBox::Close, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(icon("quintuple").pixmap({56, 56}, window.devicePixelRatioF()));
    box->setInformativeText(tr(
        "An editor and simulator for finite automata. Free software under the MIT licence, built on Qt and Graphviz."));
    box->open();
}

} // namespace quintuple
