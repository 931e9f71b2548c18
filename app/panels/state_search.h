#pragma once

#include "app/ui/job.h"

#include <QLineEdit>

namespace quintuple {

class OpenDocument;

/// Selects a state by its name, or by a part of it. Enter goes on to the next.
class StateSearch : public QLineEdit {
    Q_OBJECT

public:
    explicit StateSearch(OpenDocument& document);

private:
    void search(bool onwards);

    OpenDocument& document_;
    Job job_{this};
};

} // namespace quintuple
