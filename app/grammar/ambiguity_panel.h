#pragma once

#include "app/ui/live_panel.h"
#include "app/ui/picture_view.h"
#include "core/document/document.h"

class QLabel;
class QSpinBox;

namespace quintuple {

/// The shortest word with two trees, and those trees side by side.
class AmbiguityPanel : public LivePanel {
    Q_OBJECT
public:
    explicit AmbiguityPanel(Preferences& preferences);
    /// An expression or a grammar that parses, or one without text.
    void setSource(const Document& source);

protected:
    void refresh() override;

private:
    struct Witness;
    void show(const std::optional<Witness>& witness);
    void showOnly(const QString& text);

    Document source_;
    QLabel* verdict_;
    QSpinBox* length_;
    QWidget* lengthRow_;
    std::array<PictureView*, 2> trees_;
};

} // namespace quintuple
