#pragma once

// Pieces of the HTML that panels show. Each escapes the text that it is given.

#include <QFont>
#include <QString>

class QTextBrowser;

namespace quintuple {

/// A muted line above a part of a panel.
[[nodiscard]] QString captionHtml(const QString& text);
[[nodiscard]] QString paragraphHtml(const QString& text);
/// Mathematics in the size that suits text in `font`.
[[nodiscard]] QString mathHtml(const QString& text, const QFont& font);
/// `text`, unbroken, as a link to the number `index`.
[[nodiscard]] QString linkHtml(qsizetype index, const QString& text);

/// A view for such HTML, which leaves its links to anchorClicked().
[[nodiscard]] QTextBrowser* richTextView(const QString& objectName, const QString& accessibleName);
/// Replaces the text, and stays scrolled as it was.
void updateHtml(QTextBrowser& view, const QString& html);

} // namespace quintuple
