#include "app/cli/invocation.h"

namespace quintuple {

Command convertCommand() {
    return {"convert",
            "A",
            Message::tr("Write the same object in another format."),
            1,
            1,
            withOutputOptions({}),
            [](Invocation& invocation) {
                invocation.write(invocation.document(0));
                return ExitStatus::Yes;
            }};
}

} // namespace quintuple
