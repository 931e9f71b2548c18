#include "app/grammar/word_calculator.h"

#include "app/common/strings.h"
#include "app/ui/rich_text.h"
#include "app/ui/widgets.h"
#include "core/base/text.h"
#include "core/simulation/word_parts.h"
#include <QLineEdit>
#include <QSpinBox>
#include <QTextBrowser>

namespace quintuple {
namespace {

constexpr int kLongestCalculatedWord = 60;

/// Each character is a symbol, or with `bySpaces` each stretch between spaces. The symbols join `alphabet`.
Word wordIn(const QString& text, bool bySpaces, Alphabet& alphabet) {
    const std::string typed = fromUser(text);
    Word word;
    if (isOneOf(typed, {"λ", "ε"})) {
        return word;
    }
    if (bySpaces) {
        for (const QString& symbol : toQt(typed).split(' ', Qt::SkipEmptyParts)) {
            word.push_back(alphabet.add(symbol.toStdString()));
        }
    } else {
        for (const char32_t character : toCodePoints(typed)) {
            word.push_back(alphabet.add(toUtf8(character)));
        }
    }
    return word;
}

Word joined(Word first, const Word& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

WordCalculator::WordCalculator(Preferences& preferences)
    : LivePanel(preferences), first_(new QLineEdit("abb")), second_(new QLineEdit("ba")),
      exponent_(numberField(tr("Exponent"), 0, 99, 2)),
      view_(richTextView("wordResults", tr("Results for the words"))) {
    for (const auto& [field, name] : {std::pair(first_, "u"), std::pair(second_, "v")}) {
        field->setObjectName(name);
        field->setAccessibleName(tr("The word %1").arg(name));
        field->setMaxLength(kLongestCalculatedWord);
        connect(field, &QLineEdit::textChanged, this, &LivePanel::invalidate);
    }
    connect(exponent_, &QSpinBox::valueChanged, this, &LivePanel::invalidate);
    setFocusProxy(first_);
    setLayout(column({boxed(row({plainLabel("u ="), first_, plainLabel("v ="), second_, plainLabel("n ="), exponent_},
                                {14, 12, 14, 4}, 8)),
                      view_}));
}

void WordCalculator::refresh() {
    const bool bySpaces = first_->text().trimmed().contains(' ') || second_->text().trimmed().contains(' ');
    Alphabet seen;
    wordIn(first_->text(), bySpaces, seen);
    wordIn(second_->text(), bySpaces, seen);
    std::vector<std::string> names = seen.names();
    std::ranges::sort(names);
    Alphabet alphabet(names);
    const Word u = wordIn(first_->text(), bySpaces, alphabet);
    const Word v = wordIn(second_->text(), bySpaces, alphabet);

    const auto spelled = [&](const Word& word) {
        return toQt(word.empty() ? preferences().notation().emptyWord() : alphabet.spell(word));
    };
    const auto line = [&](const QString& caption, const QString& formula) {
        return captionHtml(caption) + "<p style='margin: 0'>" + mathHtml(formula, font()) + "</p>";
    };
    const auto set = [&](const QString& caption, const std::vector<Word>& words) {
        QStringList all;
        std::ranges::transform(words, std::back_inserter(all), spelled);
        return line(caption.arg(words.size()), '{' + all.join(", ") + '}');
    };
    updateHtml(
        *view_,
        line(tr("Length"), QString("|u| = %1,   |v| = %2").arg(u.size()).arg(v.size())) +
            line(tr("Concatenation"),
                 QString("u·v = %1,   v·u = %2").arg(spelled(joined(u, v)), spelled(joined(v, u)))) +
            line(tr("Power"), "uⁿ = " + spelled(repeated(u, static_cast<std::size_t>(exponent_->value())))) +
            line(tr("Reverse"),
                 QString("uᴿ = %1,   vᴿ = %2").arg(spelled({u.rbegin(), u.rend()}), spelled({v.rbegin(), v.rend()}))) +
            set(tr("Prefixes of u (%1)"), prefixesOf(u)) + set(tr("Suffixes of u (%1)"), suffixesOf(u)) +
            set(tr("Subwords of u (%1)"), subwordsOf(u)));
}

} // namespace quintuple
