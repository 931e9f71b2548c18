#include "app/grammar/picture_panel.h"
#include "app/ui/widgets.h"
#include "app/ui/zoom_bar.h"

namespace quintuple {

PicturePanel::PicturePanel(const QString& name, Preferences& preferences)
    : LivePanel(preferences), view_(new PictureView(name)) {
    view_->setLeastFit(0.6);
    new ZoomBar(*view_);
    setLayout(column({view_}));
}

void PicturePanel::setSource(Source source) {
    source_ = std::move(source);
    invalidate();
}

void PicturePanel::refresh() {
    if (!source_) {
        view_->setNotice(tr("The picture appears here as you type."));
        return;
    }
    job().start(
        [source = source_, notation = preferences().notation()](Budget& budget) { return source(notation, budget); },
        [this](const Picture& picture) {
            if (picture.isEmpty()) {
                view_->setNotice(tr("This is too large to draw."));
            } else {
                view_->setPicture(picture);
            }
        },
        [this](const Message& problem) { view_->setNotice(preferences().say(problem)); }, kLiveLimits);
}

} // namespace quintuple
