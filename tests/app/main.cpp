#include "tests/support/window_driver.h"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    ::testing::InitGoogleTest(&argc, argv);
    quintuple::test::startApplication(argc, argv);
    const int status = RUN_ALL_TESTS();
    delete qApp;
    return status;
}
