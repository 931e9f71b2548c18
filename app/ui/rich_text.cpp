#include "app/ui/rich_text.h"
#include "app/ui/math_text.h"
#include "app/ui/theme.h"
#include <QFontInfo>
#include <QScrollBar>
#include <QTextBrowser>

namespace quintuple {

QString captionHtml(const QString& text) {
    return QString("<p style='margin: 12px 0 2px 0; color: %1'>%2</p>")
        .arg(Colors::current().muted.name(), text.toHtmlEscaped());
}

QString paragraphHtml(const QString& text) {
    return "<p style='margin: 0'>" + text.toHtmlEscaped() + "</p>";
}

QString mathHtml(const QString& text, const QFont& font) {
    const double size = MathText::sizeBeside(font);
    return QString("<span style=\"font-family: '%1'; font-size: %2px\">%3</span>")
        .arg(QFontInfo(MathText::font(size)).family(), QString::number(size), MathText(text, size).html());
}

QString linkHtml(qsizetype index, const QString& text) {
    return QString("<a href='%1' style='text-decoration: none; color: %2'>%3</a>")
        .arg(QString::number(index), Colors::current().accent.name(), text.toHtmlEscaped().replace(' ', "&nbsp;"));
}

QTextBrowser* richTextView(const QString& objectName, const QString& accessibleName) {
    auto* view = new QTextBrowser;
    view->setObjectName(objectName);
    view->setAccessibleName(accessibleName);
    view->setOpenLinks(false);
    view->document()->setDocumentMargin(14);
    return view;
}

void updateHtml(QTextBrowser& view, const QString& html) {
    const int scrolled = view.verticalScrollBar()->value();
    view.setHtml(html);
    view.verticalScrollBar()->setValue(scrolled);
}

} // namespace quintuple
