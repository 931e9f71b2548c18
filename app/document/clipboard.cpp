#include "app/document/clipboard.h"

#include "app/common/strings.h"
#include "core/base/error.h"
#include "core/formats/formats.h"
#include "core/formats/json.h"
#include "core/formats/table.h"

#include "core/document/conversion.h"
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace quintuple {

namespace {

constexpr const char* kMimeType = "application/x-quintuple";

} // namespace

void copyToClipboard(const AutomatonDocument& piece, Notation notation) {
    Warnings ignored;
    auto* data = new QMimeData;
    data->setData(kMimeType, QByteArray::fromStdString(writeJson(piece)));
    data->setText(toQt(writeTable(piece.named(), {.separator = Separator::Tab, .notation = notation}, ignored)));
    QGuiApplication::clipboard()->setMimeData(data);
}

std::string documentBytesIn(const QMimeData& data) {
    return data.hasFormat(kMimeType) ? data.data(kMimeType).toStdString() : data.text().toStdString();
}

AutomatonDocument automatonOnClipboard() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr || (!data->hasFormat(kMimeType) && data->text().trimmed().isEmpty())) {
        throw InputError(Message::tr("It has no text."));
    }
    Budget budget;
    const std::string bytes = documentBytesIn(*data);
    return automatonOf(readDocument(bytes, {}, budget).document, budget);
}

} // namespace quintuple
