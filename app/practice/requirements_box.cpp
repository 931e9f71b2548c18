#include "app/practice/requirements_box.h"

#include "app/ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace quintuple {
namespace {

/// In the order of the list, after its first item, which asks for nothing.
constexpr std::array kAnswerKinds{Requirement::Automaton, Requirement::Dfa, Requirement::Expression,
                                  Requirement::RegularGrammar};

} // namespace

RequirementsBox::RequirementsBox(QWidget* parent)
    : QWidget(parent), kind_(new QComboBox), complete_(new QCheckBox(tr("Complete"))),
      minimal_(new QCheckBox(tr("Minimal"))), few_(new QCheckBox(tr("Most states:"))),
      most_(numberField(tr("Most states"), 1, 9999, 4)) {
    kind_->addItems({tr("Anything"), tr("An automaton"), tr("A DFA"), tr("An expression"), tr("A regular grammar")});
    kind_->setObjectName("answerKind");
    kind_->setAccessibleName(tr("Kind of answer"));
    setLayout(row({kind_, complete_, minimal_, few_, most_, nullptr}, {}, 10));
    focusGoesTo(*this, kind_);
    connect(kind_, &QComboBox::currentIndexChanged, this, &RequirementsBox::refresh);
    connect(few_, &QCheckBox::toggled, this, &RequirementsBox::refresh);
    refresh();
}

void RequirementsBox::refresh() {
    const auto is = [this](Requirement kind) {
        return kind_->currentIndex() > 0 && kAnswerKinds.at(kind_->currentIndex() - 1) == kind;
    };
    const bool hasStates = is(Requirement::Automaton) || is(Requirement::Dfa);
    complete_->setEnabled(hasStates);
    minimal_->setEnabled(is(Requirement::Dfa));
    few_->setEnabled(hasStates);
    most_->setEnabled(hasStates && few_->isChecked());
}

Requirements RequirementsBox::requirements() const {
    Requirements chosen;
    if (kind_->currentIndex() > 0) {
        chosen.all.insert(kAnswerKinds.at(kind_->currentIndex() - 1));
    }
    for (const auto& [box, requirement] :
         {std::pair(complete_, Requirement::Complete), std::pair(minimal_, Requirement::Minimal),
          std::pair(few_, Requirement::FewStates)}) {
        if (box->isEnabledTo(this) && box->isChecked()) {
            chosen.all.insert(requirement);
        }
    }
    chosen.mostStates = chosen.has(Requirement::FewStates) ? most_->value() : 0;
    return chosen;
}

void RequirementsBox::setRequirements(const Requirements& requirements) {
    int kind = requirements.has(Requirement::Minimal) ? 2 : (requirements.all.empty() ? 0 : 1);
    for (int index = 0; index < std::ssize(kAnswerKinds); ++index) {
        kind = requirements.has(kAnswerKinds.at(index)) ? std::max(kind, index + 1) : kind;
    }
    kind_->setCurrentIndex(kind);
    complete_->setChecked(requirements.has(Requirement::Complete));
    minimal_->setChecked(requirements.has(Requirement::Minimal));
    few_->setChecked(requirements.has(Requirement::FewStates));
    if (few_->isChecked()) {
        most_->setValue(static_cast<int>(std::min<std::size_t>(requirements.mostStates, most_->maximum())));
    }
}

} // namespace quintuple
