# What a desktop and a shell need to know of the programs.
install(FILES desktop/quintuple-mime.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages" RENAME quintuple.xml)
install(FILES desktop/app.quintuple.Quintuple.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES desktop/completion.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME quintuple-cli)
install(FILES desktop/quintuple.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

if(UNIX AND NOT CMAKE_CROSSCOMPILING)
    set(generator "${CMAKE_CURRENT_SOURCE_DIR}/desktop/make-cli-manual")
    add_custom_command(OUTPUT quintuple-cli.1
        COMMAND "${generator}" $<TARGET_FILE:quintuple-cli> quintuple-cli.1
        DEPENDS quintuple-cli "${generator}"
        VERBATIM)
    add_custom_target(manual-page ALL DEPENDS quintuple-cli.1)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/quintuple-cli.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
