#include "app/panels/state_search.h"

#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/theme.h"
#include "core/base/text.h"

namespace quintuple {
namespace {

/// The first name from `start` on, going round, that has `part` in it. With `exactFirst`, one that is `part` goes
/// before it.
State stateWith(const std::string& part, const StateNames& names, State start, bool exactFirst, Budget& budget) {
    State found = kNoState;
    for (State offset = 0; offset < names.size(); ++offset) {
        const State state = (start + offset) % names.size();
        const std::string name = names[state];
        budget.tick(name.size());
        if (name == part || (!exactFirst && contains(name, part))) {
            return state;
        }
        found = found == kNoState && contains(name, part) ? state : found;
    }
    return found;
}

} // namespace

StateSearch::StateSearch(OpenDocument& document) : document_(document) {
    setPlaceholderText(tr("Find a state"));
    setAccessibleName(placeholderText());
    connect(this, &QLineEdit::textEdited, this, [this] { search(false); });
    connect(this, &QLineEdit::returnPressed, this, [this] { search(!job_.isRunning()); });
    connect(&document, &OpenDocument::changed, &job_, &Job::cancel);
}

void StateSearch::search(bool onwards) {
    const auto show = [this](bool isFound) {
        setRole(this, isFound ? "" : "error");
        setToolTip(isFound ? QString() : tr("No state has this in its name"));
    };
    const StateSet& selected = document_.selection().states;
    job_.cancel();
    if (text().trimmed().isEmpty()) {
        show(true);
        return;
    }
    job_.start([part = fromUser(text()), names = document_.automaton().names,
                start = onwards && !selected.empty() ? selected.front() + 1 : 0,
                onwards](Budget& budget) { return stateWith(part, names, start, !onwards, budget); },
               [this, show](State state) {
                   show(state != kNoState);
                   if (state != kNoState) {
                       document_.select({{state}});
                   }
               },
               [show](const Message&) { show(false); });
}

} // namespace quintuple
