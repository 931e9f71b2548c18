#include "app/common/files.h"
#include "app/export/diagram_picture.h"
#include "app/export/illustrated_solution.h"
#include "app/export/picture_dialog.h"
#include "app/export/picture_files.h"
#include "app/ui/theme.h"
#include "core/worked/solve.h"
#include "tests/support/window_test.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QXmlStreamReader>

namespace quintuple::test {
namespace {

AutomatonDocument oddlyNamed() {
    const Automaton chain = automatonFrom("δ &\n→p {p,q}\nq r\nr s\n*s -\n").automaton;
    return AutomatonDocument({chain, StateNames({"<b>", "50%_#", "a\\", "=1+1"})});
}

using PictureTest = WindowTest;

TEST_F(PictureTest, NamesStayTextInSvg) {
    QXmlStreamReader xml(QByteArray::fromStdString(fileOf(diagramPicture(oddlyNamed(), {}), PictureFormat::Svg)));
    QString text;
    while (!xml.atEnd()) {
        text += xml.readNext() == QXmlStreamReader::Characters ? xml.text().trimmed().toString() : QString();
    }
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    for (const char* name : {"<b>", "50%_#", "a\\", "=1+1", "&"}) {
        EXPECT_THAT(text.toStdString(), HasSubstr(name));
    }
}

TEST_F(PictureTest, NamesStayTextInTikzAndInTheHtmlPlayer) {
    const std::string tikz = fileOf(diagramPicture(oddlyNamed(), {}), PictureFormat::Latex);
    EXPECT_THAT(tikz, ::testing::AllOf(HasSubstr("automata"), HasSubstr(R"(50\text{\%}\text{\_}\text{\#})"),
                                       ::testing::Not(HasSubstr("a\\}"))));

    Budget budget;
    const std::string html =
        solutionAsHtml(solve(Construction::Determinize, std::array{oddlyNamed()}, {}, {}, budget), {}, budget);
    EXPECT_THAT(html, ::testing::AllOf(HasSubstr("<svg"), HasSubstr("&lt;b&gt;")));
    for (const char* unwanted : {"{<b>", "<script", "src="}) {
        EXPECT_THAT(html, ::testing::Not(HasSubstr(unwanted)));
    }
}

TEST_F(PictureTest, APngIsCroppedAndInPrintColoursWhateverTheTheme) {
    const Picture picture = diagramPicture(oddlyNamed(), {});
    const QImage light = imageOf(picture, {.scale = 1});
    applyTheme(Theme::Dark);
    EXPECT_EQ(imageOf(picture, {.scale = 1}), light);
    applyTheme(Theme::Light);

    QRect ink;
    for (int y = 0; y < light.height(); ++y) {
        for (int x = 0; x < light.width(); ++x) {
            ink |= qGray(light.pixel(x, y)) < 200 ? QRect(x, y, 1, 1) : QRect();
        }
    }
    EXPECT_TRUE(ink.adjusted(-14, -14, 14, 14).contains(light.rect()));
    EXPECT_NEAR(imageOf(picture, {.scale = 3}).width(), 3 * light.width(), 3);
    EXPECT_EQ(imageOf(picture, {.transparent = true}).pixelColor(0, 0).alpha(), 0);
}

TEST_F(PictureTest, TheWindowCopiesAndExportsWhatItShows) {
    choose("Ends in 01");
    press("Ctrl+Shift+C");
    EXPECT_GT(QGuiApplication::clipboard()->image().width(), 300);

    onDialog([this](QWidget& dialog) {
        answerFileDialog(scratch("diagram.svg"));
        dynamic_cast<PictureDialog&>(dialog).accept();
    });
    choose("Picture…");
    EXPECT_THAT(readFile(scratch("diagram.svg")), HasSubstr("<svg"));

    press("Ctrl+Shift+D");
    answerFileDialog(scratch("steps.pdf"));
    choose("Worked solution as PDF…");
    EXPECT_THAT(readFile(scratch("steps.pdf")), ::testing::StartsWith("%PDF"));
}

} // namespace
} // namespace quintuple::test
