#pragma once

#include "app/export/picture_files.h"
#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSettings;

namespace quintuple {

/// Puts the picture on the clipboard as an image and as SVG; for LaTeX, as its source. Throws as imageOf() does.
void copyPicture(const Picture& picture, PictureFormat format, PictureOptions options);

/// Asks which picture to export, in which form, and where to.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() returns, beside Rejected.
    enum Target { ToFile = Accepted, ToClipboard, ToPrinter };

    /// The choices are remembered in `settings`.
    PictureDialog(std::vector<Illustration> illustrations, QSettings& settings, QWidget* parent);

    [[nodiscard]] const Picture& picture() const;
    [[nodiscard]] PictureFormat format() const;
    [[nodiscard]] QString formatName() const;
    [[nodiscard]] PictureOptions options() const;

private:
    void refresh();

    std::vector<Illustration> illustrations_;
    QSettings& settings_;
    QComboBox* which_;
    QComboBox* format_;
    QComboBox* scale_;
    QCheckBox* transparent_;
    QLabel* preview_;
    QLabel* remark_;
};

} // namespace quintuple
