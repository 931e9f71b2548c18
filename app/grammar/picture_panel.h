#pragma once

#include "app/ui/live_panel.h"
#include "app/ui/picture_view.h"

namespace quintuple {

/// One picture of the text, drawn when it is in sight.
class PicturePanel : public LivePanel {
    Q_OBJECT
public:
    /// Runs on a worker thread, so it owns what it reads. May throw Error. An empty picture is one too large to draw.
    using Source = std::function<Picture(Notation, Budget&)>;

    PicturePanel(const QString& name, Preferences& preferences);
    void setSource(Source source);

protected:
    void refresh() override;

private:
    Source source_;
    PictureView* view_;
};

} // namespace quintuple
