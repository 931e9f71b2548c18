#include "app/export/svg.h"

#include "app/export/picture_files.h"
#include "core/base/text.h"
#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace quintuple {
namespace {

/// Qt names only the font that it used, and repeats every property on every group.
QString tidyPiece(QString piece) {
    static const QRegularExpression kFontOfGroup(R"(^(<g[^>]*?)\s*font-family[^>]*?font-style="\w+")");
    static const QRegularExpression kDefaults(
        R"re( (?:(?:fill|stroke)-opacity="1"|transform="matrix\(1,0,0,1,0,0\)"|vector-effect="none"|fill-rule="evenodd"))re");
    static const QRegularExpression kSerif(R"re(font-family="(STIX[^"]*)")re");
    static const QRegularExpression kSans(R"re(font-family="(?!STIX)([^"']*)")re");
    static const QRegularExpression kNotXml(R"([\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}])");
    static const QRegularExpression kTag("<[^>]*>");

    piece.replace(kFontOfGroup, "\\1").replace(kNotXml, "\uFFFD");
    QString tidy;
    qsizetype done = 0;
    // Only tags are touched: a user's text has its angle brackets escaped, and may hold anything else.
    for (const QRegularExpressionMatch& tag : kTag.globalMatch(piece)) {
        tidy += piece.mid(done, tag.capturedStart() - done) +
                tag.captured()
                    .simplified()
                    .remove(kDefaults)
                    .replace(kSans, R"(font-family="'\1', sans-serif")")
                    .replace(kSerif, R"(font-family="\1, STIX, 'Times New Roman', serif")");
        done = tag.capturedEnd();
    }
    return tidy.replace(">\n<", "><");
}

} // namespace

std::vector<std::string> svgPiecesOf(const Picture& picture) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(picture.bounds.size().toSize());
    QPainter painter(&generator);
    picture.paint(painter, printColors());
    painter.end();

    // The generator opens a group at each change of the painter's state, all of them inside one outer group.
    const QString svg = QString::fromUtf8(buffer.data());
    static const QRegularExpression kDrawnGroup(R"(<g [^>]*>\s*<(?!/?g\b)[\s\S]*?</g>)");
    std::vector<std::string> pieces;
    for (const QRegularExpressionMatch& group : kDrawnGroup.globalMatch(svg)) {
        pieces.push_back(tidyPiece(group.captured()).toStdString());
    }
    return pieces;
}

std::string svgStart(const QRectF& bounds) {
    const std::string width = formatNumber(bounds.width());
    const std::string height = formatNumber(bounds.height());
    return R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + R"(" height=")" + height + R"(" viewBox=")" +
           formatNumber(bounds.left()) + ' ' + formatNumber(bounds.top()) + ' ' + width + ' ' + height + R"(">)";
}

std::string svgOf(const Picture& picture, bool transparent) {
    std::string svg = svgStart(picture.bounds) + '\n';
    if (!transparent) {
        svg += R"(<rect x=")" + formatNumber(picture.bounds.left()) + R"(" y=")" + formatNumber(picture.bounds.top()) +
               R"(" width="100%" height="100%" fill="#fff"/>)"
               "\n";
    }
    return svg + join(svgPiecesOf(picture), "\n") + "\n</svg>\n";
}

} // namespace quintuple
