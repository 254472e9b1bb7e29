<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<extra-origin>Model-translated: a language model wrote this translation, and no native speaker has checked it.</extra-origin>
<context>
<name></name>
<message>
<location filename="../../gui/app/error_log.py"/>
<source>A fault in Kerfline: {}</source>
<translation>Ein Fehler in Kerfline: {}</translation>
</message>
<message>
<location filename="../../gui/app/error_log.py"/>
<source>The details are in {}</source>
<translation>Die Einzelheiten stehen in {}</translation>
</message>
<message>
<location filename="../../gui/app/error_log.py"/>
<source>Your documents are still open.</source>
<translation>Ihre Dokumente sind weiterhin geöffnet.</translation>
</message>
<message>
<location filename="../../gui/app/window.py"/>
<source>Click to select  ·  Drag to orbit  ·  Right-drag to pan  ·  Wheel to zoom</source>
<translation>Klicken: auswählen  ·  Ziehen: drehen  ·  Rechts ziehen: verschieben  ·  Rad: zoomen</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Add from the Catalogue</source>
<translation>Aus dem Katalog hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Search</source>
<translation>Suchen</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>&amp;Add</source>
<translation>&amp;Hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Groups</source>
<translation>Gruppen</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Catalogue</source>
<translation>Katalog</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>All</source>
<translation>Alle</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Nothing matches.</source>
<translation>Keine Treffer.</translation>
</message>
<message>
<location filename="../../gui/commands/catalogue_dialog.py"/>
<source>Adds at {}</source>
<translation>Wird bei {} eingefügt</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Detect</source>
<translation>&amp;Erkennen</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Western (Windows-1252)</source>
<translation>&amp;Westeuropäisch (Windows-1252)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Central European (Windows-1250)</source>
<translation>&amp;Mitteleuropäisch (Windows-1250)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Baltic (Windows-1257)</source>
<translation>&amp;Baltisch (Windows-1257)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>C&amp;yrillic (Windows-1251)</source>
<translation>K&amp;yrillisch (Windows-1251)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Greek (Windows-1253)</source>
<translation>&amp;Griechisch (Windows-1253)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Turkish (Windows-1254)</source>
<translation>&amp;Türkisch (Windows-1254)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Japanese (Shift-JIS)</source>
<translation>&amp;Japanisch (Shift-JIS)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>C&amp;hinese, Simplified (GBK)</source>
<translation>&amp;Chinesisch, vereinfacht (GBK)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>Ch&amp;inese, Traditional (Big5)</source>
<translation>C&amp;hinesisch, traditionell (Big5)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>&amp;Korean (Windows-949)</source>
<translation>&amp;Koreanisch (Windows-949)</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>Save or undo the changes to {} first: it is read again.</source>
<translation>Speichern Sie zuerst die Änderungen an {} oder machen Sie sie rückgängig: Die Datei wird neu gelesen.</translation>
</message>
<message>
<location filename="../../gui/commands/code_page.py"/>
<source>Reading {}</source>
<translation>{} wird gelesen</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Undo</source>
<translation>&amp;Rückgängig</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Redo</source>
<translation>&amp;Wiederholen</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>Select &amp;Nothing</source>
<translation>Auswahl au&amp;fheben</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>Add from Catalo&amp;gue…</source>
<translation>Aus dem Katalo&amp;g hinzufügen…</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>Dup&amp;licate</source>
<translation>&amp;Duplizieren</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Delete</source>
<translation>&amp;Löschen</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Move Up</source>
<translation>Nach &amp;oben</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>Move Do&amp;wn</source>
<translation>Nach &amp;unten</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Copy</source>
<translation>&amp;Kopieren</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>&amp;Paste</source>
<translation>&amp;Einfügen</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Copied the picture</source>
<translation>Bild kopiert</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Export</source>
<translation>Exportieren</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Cut &amp;List, Tool List or Bill…</source>
<translation>&amp;Holzliste, Werkzeugliste oder Stückliste…</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>&amp;All Solids…</source>
<translation>&amp;Alle Körper…</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>&amp;Selected Solids…</source>
<translation>Aus&amp;gewählte Körper…</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>&amp;Picture of the View…</source>
<translation>&amp;Bild der Ansicht…</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>&amp;Copy Picture</source>
<translation>Bild &amp;kopieren</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>CSV for spreadsheets</source>
<translation>CSV für Tabellenkalkulationen</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>PNG picture</source>
<translation>PNG-Bild</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Writing {}</source>
<translation>{} wird geschrieben</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Exported {}</source>
<translation>{} exportiert</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>{} was written, but may be incomplete:</source>
<translation>{} wurde geschrieben, ist aber möglicherweise unvollständig:</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Nothing was written: the name must end in {}.</source>
<translation>Es wurde nichts geschrieben: Der Name muss auf {} enden.</translation>
</message>
<message>
<location filename="../../gui/commands/exports.py"/>
<source>Nothing was written: {} is the document itself.</source>
<translation>Es wurde nichts geschrieben: {} ist das Dokument selbst.</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>&amp;Open…</source>
<translation>Ö&amp;ffnen…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>&amp;Save</source>
<translation>&amp;Speichern</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Save &amp;As…</source>
<translation>Speichern &amp;unter…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>&amp;Print…</source>
<translation>&amp;Drucken…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Print Pre&amp;view…</source>
<translation>Druck&amp;vorschau…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Sheets as P&amp;DF or SVG…</source>
<translation>Blätter als &amp;PDF oder SVG…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>&amp;Close</source>
<translation>S&amp;chließen</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>&amp;Quit</source>
<translation>&amp;Beenden</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Compare with Saved Fi&amp;le</source>
<translation>Mit &amp;gespeicherter Datei vergleichen</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Co&amp;mpare with…</source>
<translation>Vergleichen &amp;mit…</translation>
</message>
<message>
<location filename="../../gui/commands/file_commands.py"/>
<source>Compare with an Older Revision</source>
<translation>Mit einem älteren Stand vergleichen</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Another program has changed {} on disk. Overwriting it loses those changes.</source>
<translation>Ein anderes Programm hat {} auf dem Datenträger geändert. Beim Überschreiben gehen diese Änderungen verloren.</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>{} was only partly read ({}). Saving under another name keeps the original.</source>
<translation>{} wurde nur teilweise gelesen ({}). Wenn Sie unter einem anderen Namen speichern, bleibt das Original erhalten.</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Programmes, models and headers</source>
<translation>Programme, Modelle und Zeichnungsköpfe</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Nothing was written: a value was refused. Correct it, or take it back with Esc.</source>
<translation>Es wurde nichts geschrieben: Ein Wert wurde abgelehnt. Berichtigen Sie ihn oder nehmen Sie ihn mit Esc zurück.</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>&amp;Overwrite</source>
<translation>Ü&amp;berschreiben</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Open</source>
<translation>Öffnen</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Drawing the sheets of {}</source>
<translation>Die Blätter von {} werden gezeichnet</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Save the changes to {} before closing?</source>
<translation>Änderungen an {} vor dem Schließen speichern?</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Save As</source>
<translation>Speichern unter</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>Saved {}</source>
<translation>{} gespeichert</translation>
</message>
<message>
<location filename="../../gui/commands/files.py"/>
<source>That file is chosen under File &gt; Page Setup.</source>
<translation>Diese Datei wählen Sie unter Datei &gt; Seite einrichten.</translation>
</message>
<message>
<location filename="../../gui/commands/fixture_commands.py"/>
<source>Add Cl&amp;amp</source>
<translation>S&amp;pannpratze hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/fixture_commands.py"/>
<source>Add V&amp;ice</source>
<translation>S&amp;chraubstock hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/fixture_commands.py"/>
<source>Add Fi&amp;xture from File…</source>
<translation>Spannmittel aus &amp;Datei hinzufügen…</translation>
</message>
<message>
<location filename="../../gui/commands/fixture_commands.py"/>
<source>Add Ta&amp;ble</source>
<translation>&amp;Tisch hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>The Simulation panel lists them all, and the G-code starts with them as comments.</source>
<translation>Der Bereich Simulation nennt sie alle, und sie stehen als Kommentare am Anfang des G-Codes.</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>The units of this file are a guess: {}.

A wrong guess gives wrong feeds and speeds. Confirm it, or cancel and choose others under Properties &gt; Options.</source>
<translation>Die Einheiten dieser Datei sind geschätzt: {}.

Eine falsche Annahme ergibt falsche Vorschübe und Drehzahlen. Bestätigen Sie sie, oder brechen Sie ab und wählen Sie andere unter Eigenschaften &gt; Optionen.</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Write G-code</source>
<translation>G-Code schreiben</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>LinuxCNC G-code (*.ngc)</source>
<translation>LinuxCNC-G-Code (*.ngc)</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>LinuxCNC G-code and tool table (*.ngc)</source>
<translation>LinuxCNC-G-Code und Werkzeugtabelle (*.ngc)</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Export G-code</source>
<translation>G-Code exportieren</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>No G-code was written: {}.

Running it may damage the part, the tool or the machine.</source>
<translation>Es wurde kein G-Code geschrieben: {}.

Seine Ausführung kann Werkstück, Werkzeug oder Maschine beschädigen.</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Confirm Units</source>
<translation>Einheiten bestätigen</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Replace</source>
<translation>Ersetzen</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Nothing was written: the programme has changed. Export it again.</source>
<translation>Es wurde nichts geschrieben: Das Programm hat sich geändert. Exportieren Sie es erneut.</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Nothing was written: {} is the programme itself.</source>
<translation>Es wurde nichts geschrieben: {} ist das Programm selbst.</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Write Anyway</source>
<translation>Trotzdem schreiben</translation>
</message>
<message>
<location filename="../../gui/commands/gcode_export.py"/>
<source>Replace {}?</source>
<translation>{} ersetzen?</translation>
</message>
<message>
<location filename="../../gui/commands/help_commands.py"/>
<source>&amp;Keyboard Shortcuts</source>
<translation>&amp;Tastenkürzel</translation>
</message>
<message>
<location filename="../../gui/commands/help_commands.py"/>
<source>&amp;About Kerfline</source>
<translation>Ü&amp;ber Kerfline</translation>
</message>
<message>
<location filename="../../gui/commands/language_commands.py"/>
<source>As the &amp;System</source>
<translation>Wie das &amp;System</translation>
</message>
<message>
<location filename="../../gui/commands/language_commands.py"/>
<source>&amp;Deutsch (model-translated)</source>
<translation>&amp;Deutsch (von einem Sprachmodell übersetzt)</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>Measure &amp;Distance</source>
<translation>&amp;Abstand messen</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>Measure &amp;Angle</source>
<translation>&amp;Winkel messen</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>Measure D&amp;iameter</source>
<translation>&amp;Durchmesser messen</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>&amp;Copy Measurements</source>
<translation>Maße &amp;kopieren</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>C&amp;lear Measurements</source>
<translation>Maße &amp;löschen</translation>
</message>
<message>
<location filename="../../gui/commands/measure_commands.py"/>
<source>&amp;Explain the Selection</source>
<translation>Auswahl &amp;erklären</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;File</source>
<translation>&amp;Datei</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;Edit</source>
<translation>&amp;Bearbeiten</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;View</source>
<translation>&amp;Ansicht</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;Measure</source>
<translation>&amp;Messen</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;Simulate</source>
<translation>&amp;Simulation</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;Window</source>
<translation>&amp;Fenster</translation>
</message>
<message>
<location filename="../../gui/commands/menu_layout.py"/>
<source>&amp;Help</source>
<translation>&amp;Hilfe</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Open &amp;Recent</source>
<translation>&amp;Zuletzt geöffnet</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Open &amp;Example</source>
<translation>Be&amp;ispiel öffnen</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>&amp;New</source>
<translation>&amp;Neu</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Toolbar</source>
<translation>Werkzeugleiste</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Expor&amp;t</source>
<translation>E&amp;xportieren</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Page Set&amp;up</source>
<translation>Seite &amp;einrichten</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>T&amp;heme</source>
<translation>Fa&amp;rbschema</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Lan&amp;guage</source>
<translation>&amp;Sprache</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Code Pa&amp;ge</source>
<translation>Zeic&amp;hensatz</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>Sha&amp;ding</source>
<translation>&amp;Darstellung</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>&amp;Colour by</source>
<translation>&amp;Färben nach</translation>
</message>
<message>
<location filename="../../gui/commands/menus.py"/>
<source>&amp;Panels</source>
<translation>&amp;Bereiche</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Customer's &amp;Frame…</source>
<translation>&amp;Zeichnungsrahmen des Kunden…</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Frame's &amp;Mapping…</source>
<translation>&amp;Feldzuordnung des Rahmens…</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Title Block from &amp;Header…</source>
<translation>&amp;Schriftfeld aus Zeichnungskopf…</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>&amp;Logo…</source>
<translation>&amp;Logo…</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Drawing headers</source>
<translation>Zeichnungsköpfe</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Frames</source>
<translation>Zeichnungsrahmen</translation>
</message>
<message>
<location filename="../../gui/commands/page_setup.py"/>
<source>Pictures</source>
<translation>Bilder</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>In a field</source>
<translation>In einem Feld</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>In a list</source>
<translation>In einer Liste</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Keyboard Shortcuts</source>
<translation>Tastenkürzel</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Command</source>
<translation>Befehl</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Keys</source>
<translation>Tasten</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Make the change</source>
<translation>Änderung übernehmen</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Enter</source>
<translation>Eingabe</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Take back what was typed or stepped</source>
<translation>Eingabe oder Schritt zurücknehmen</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Esc</source>
<translation>Esc</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Step a number</source>
<translation>Zahl schrittweise ändern</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Up, Down</source>
<translation>Auf, Ab</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Step ten times as far, or a tenth</source>
<translation>Zehnfacher Schritt oder ein Zehntel</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>with Shift, with Ctrl</source>
<translation>mit Umschalt, mit Strg</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Select all</source>
<translation>Alles auswählen</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Ctrl+A</source>
<translation>Strg+A</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Extend the selection</source>
<translation>Auswahl erweitern</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Shift+Up, Shift+Down</source>
<translation>Umschalt+Auf, Umschalt+Ab</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Context menu</source>
<translation>Kontextmenü</translation>
</message>
<message>
<location filename="../../gui/commands/shortcut_list.py"/>
<source>Menu</source>
<translation>Menü</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Run Simulation</source>
<translation>&amp;Simulation starten</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Play or Pause</source>
<translation>&amp;Abspielen oder anhalten</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Leave Simulation</source>
<translation>Simulation &amp;verlassen</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>To the &amp;Start</source>
<translation>&amp;Zum Anfang</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>To the &amp;End</source>
<translation>Zum &amp;Ende</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>Pre&amp;vious Workingstep</source>
<translation>V&amp;origer Arbeitsschritt</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Next Workingstep</source>
<translation>&amp;Nächster Arbeitsschritt</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>Previ&amp;ous Move</source>
<translation>Vorige &amp;Bewegung</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>Next &amp;Move</source>
<translation>Näc&amp;hste Bewegung</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>Slo&amp;wer</source>
<translation>&amp;Langsamer</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Faster</source>
<translation>Schnelle&amp;r</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>&amp;Colour Map of Gouges and Rest Material</source>
<translation>&amp;Farbkarte für Konturverletzung und Restmaterial</translation>
</message>
<message>
<location filename="../../gui/commands/simulate_commands.py"/>
<source>Export &amp;G-code…</source>
<translation>&amp;G-Code exportieren…</translation>
</message>
<message>
<location filename="../../gui/commands/structure_edits.py"/>
<source>STEP and STL models</source>
<translation>STEP- und STL-Modelle</translation>
</message>
<message>
<location filename="../../gui/commands/structure_edits.py"/>
<source>Add Fixture from File</source>
<translation>Spannmittel aus Datei hinzufügen</translation>
</message>
<message>
<location filename="../../gui/commands/structure_edits.py"/>
<source>Nothing was changed: {}</source>
<translation>Es wurde nichts geändert: {}</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>Feeds, speeds and the toolpaths that the file spells out do not change with it.</source>
<translation>Vorschübe, Drehzahlen und die in der Datei ausgeschriebenen Werkzeugwege ändern sich dadurch nicht.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>Take It</source>
<translation>Übernehmen</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>Tool Li&amp;brary…</source>
<translation>Werkzeug&amp;bibliothek…</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>&amp;Take from Library…</source>
<translation>Aus Bibliothek über&amp;nehmen…</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>Save to Librar&amp;y</source>
<translation>In Bibliothek &amp;speichern</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>"{}" is not the tool that the programme was written for.</source>
<translation>„{}“ ist nicht das Werkzeug, für das das Programm geschrieben wurde.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>"{}" has the sizes of "{}".</source>
<translation>„{}“ hat die Maße von „{}“.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>The library has a "{}" with other values. Replace it?</source>
<translation>Die Bibliothek enthält „{}“ mit anderen Werten. Ersetzen?</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>"{}" is in the tool library.</source>
<translation>„{}“ ist in der Werkzeugbibliothek.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>The library does not give these, so they stay as they are: {}.</source>
<translation>Diese Werte nennt die Bibliothek nicht, sie bleiben daher unverändert: {}.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_commands.py"/>
<source>The programme cannot hold all of this tool:</source>
<translation>Das Programm kann nicht alle Angaben dieses Werkzeugs aufnehmen:</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>A LinuxCNC tool table does not state its unit. Which does the machine of {} use?</source>
<translation>Eine LinuxCNC-Werkzeugtabelle nennt ihre Einheit nicht. Welche verwendet die Maschine von {}?</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>Import Tools</source>
<translation>Werkzeuge importieren</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>Tools added: {}.</source>
<translation>Hinzugefügte Werkzeuge: {}.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>Already in the library: {}.</source>
<translation>Schon in der Bibliothek: {}.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>Skipped: {}.</source>
<translation>Übersprungen: {}.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>LinuxCNC and Fusion tools</source>
<translation>LinuxCNC- und Fusion-Werkzeuge</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>"{}" has a number after its name, as another tool has that name.</source>
<translation>„{}“ hat eine Nummer hinter dem Namen, weil schon ein anderes Werkzeug so heißt.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>&amp;mm</source>
<translation>&amp;mm</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>&amp;inch</source>
<translation>&amp;Zoll</translation>
</message>
<message>
<location filename="../../gui/commands/tool_import.py"/>
<source>&amp;Z is the length from the spindle nose to the tool's tip</source>
<translation>Z ist die &amp;Länge von der Spindelnase bis zur Werkzeugspitze</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Filter</source>
<translation>Filter</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>D&amp;uplicate</source>
<translation>&amp;Duplizieren</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>&amp;Import…</source>
<translation>&amp;Importieren…</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>&amp;Take</source>
<translation>Ü&amp;bernehmen</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Tools</source>
<translation>Werkzeuge</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Delete</source>
<translation>Löschen</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Take from Library</source>
<translation>Aus Bibliothek übernehmen</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Tool Library</source>
<translation>Werkzeugbibliothek</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>T</source>
<translation>T</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Kind</source>
<translation>Art</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Ø mm</source>
<translation>Ø mm</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>The library is empty. Add a tool, or import those of LinuxCNC or Fusion.</source>
<translation>Die Bibliothek ist leer. Fügen Sie ein Werkzeug hinzu oder importieren Sie Werkzeuge aus LinuxCNC oder Fusion.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>No tool matches the filter.</source>
<translation>Kein Werkzeug passt zum Filter.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>New tool</source>
<translation>Neues Werkzeug</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Delete "{}" from the library? This cannot be undone.</source>
<translation>„{}“ aus der Bibliothek löschen? Das lässt sich nicht rückgängig machen.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Kerfline leaves this file as it is. Mend it, or move it away.</source>
<translation>Kerfline lässt diese Datei unverändert. Reparieren oder verschieben Sie sie.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Each change is saved at once.</source>
<translation>Jede Änderung wird sofort gespeichert.</translation>
</message>
<message>
<location filename="../../gui/commands/tool_library_dialog.py"/>
<source>Choose the tool whose sizes {} is to take.</source>
<translation>Wählen Sie das Werkzeug, dessen Maße {} übernehmen soll.</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Build &amp;Again</source>
<translation>&amp;Neu aufbauen</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Hide</source>
<translation>&amp;Ausblenden</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Is&amp;olate</source>
<translation>&amp;Isolieren</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Ghost</source>
<translation>Dur&amp;chscheinend</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Sho&amp;w All</source>
<translation>Alles &amp;zeigen</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Section Plan&amp;e</source>
<translation>&amp;Schnittebene</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>E&amp;xploded View</source>
<translation>E&amp;xplosionsansicht</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Perspecti&amp;ve</source>
<translation>&amp;Perspektive</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Shaded</source>
<translation>&amp;Schattiert</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Shaded with &amp;Edges</source>
<translation>Schattiert mit &amp;Kanten</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;X-ray</source>
<translation>&amp;Röntgen</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Own Colours</source>
<translation>&amp;Eigene Farben</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Material</source>
<translation>&amp;Material</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Layer</source>
<translation>&amp;Schicht</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Tool</source>
<translation>&amp;Werkzeug</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Finding</source>
<translation>&amp;Befund</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Fit All</source>
<translation>Alles &amp;einpassen</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Fit &amp;Selection</source>
<translation>Aus&amp;wahl einpassen</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Isometric</source>
<translation>Iso&amp;metrisch</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Fro&amp;nt</source>
<translation>&amp;Vorn</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>Bac&amp;k</source>
<translation>&amp;Hinten</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Left</source>
<translation>&amp;Links</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Right</source>
<translation>&amp;Rechts</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Top</source>
<translation>&amp;Oben</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Bottom</source>
<translation>&amp;Unten</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Filter the Tree</source>
<translation>Baum &amp;filtern</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Edit the Fields</source>
<translation>Felder &amp;bearbeiten</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Show in T&amp;able</source>
<translation>In &amp;Tabelle zeigen</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>S&amp;ort by This Column</source>
<translation>Nach dieser Spalte s&amp;ortieren</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Show &amp;Source</source>
<translation>&amp;Quelltext zeigen</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Next Panel</source>
<translation>&amp;Nächster Bereich</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Previous Panel</source>
<translation>&amp;Voriger Bereich</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Next &amp;Document</source>
<translation>Nächstes &amp;Dokument</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Previous Do&amp;cument</source>
<translation>Voriges Do&amp;kument</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Show the File's Str&amp;ucture</source>
<translation>Dateistruktur zei&amp;gen</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>Reset &amp;Layout</source>
<translation>&amp;Anordnung zurücksetzen</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Light</source>
<translation>&amp;Hell</translation>
</message>
<message>
<location filename="../../gui/commands/window_commands.py"/>
<source>&amp;Dark</source>
<translation>&amp;Dunkel</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>Added</source>
<translation>Hinzugefügt</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>Removed</source>
<translation>Entfernt</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>Changed</source>
<translation>Geändert</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>the saved file</source>
<translation>der gespeicherten Datei</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>Comparing</source>
<translation>Vergleich läuft</translation>
</message>
<message>
<location filename="../../gui/documents/comparison.py"/>
<source>cancelled</source>
<translation>abgebrochen</translation>
</message>
<message>
<location filename="../../gui/documents/presenter.py"/>
<source>Arranging the view</source>
<translation>Die Ansicht wird angeordnet</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>a document</source>
<translation>einem Dokument</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>Looking for unsaved edits</source>
<translation>Nicht gespeicherte Änderungen werden gesucht</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>Ask &amp;Next Time</source>
<translation>&amp;Nächstes Mal fragen</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>Recovering unsaved edits</source>
<translation>Nicht gespeicherte Änderungen werden wiederhergestellt</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>That file has changed or gone since. The version that you edited opens as a separate copy.</source>
<translation>Die Datei wurde seitdem geändert oder entfernt. Der von Ihnen bearbeitete Stand wird als eigene Kopie geöffnet.</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>The end of the journal is damaged, so the last edits are missing.</source>
<translation>Das Ende des Journals ist beschädigt, daher fehlen die letzten Änderungen.</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>&amp;Recover</source>
<translation>&amp;Wiederherstellen</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>Kerfline ended with unsaved edits to {}, last made on {}.</source>
<translation>Kerfline wurde mit nicht gespeicherten Änderungen an {} beendet, zuletzt geändert am {}.</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>The journal {} cannot be used: {}.</source>
<translation>Das Journal {} ist nicht verwendbar: {}.</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>Unsaved edits would not survive a crash, so save often.
{}</source>
<translation>Nicht gespeicherte Änderungen gingen bei einem Absturz verloren. Speichern Sie daher oft.
{}</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>The edits in {} cannot be recovered: {}</source>
<translation>Die Änderungen in {} lassen sich nicht wiederherstellen: {}</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>{} (recovered)</source>
<translation>{} (wiederhergestellt)</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>Not Now</source>
<translation>Jetzt nicht</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>Reload Anyway</source>
<translation>Trotzdem neu laden</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>Reload</source>
<translation>Neu laden</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>Not reloaded; it may still be being written ({}).</source>
<translation>Nicht neu geladen; die Datei wird vielleicht noch geschrieben ({}).</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>{} has changed on disk.</source>
<translation>{} wurde auf dem Datenträger geändert.</translation>
</message>
<message>
<location filename="../../gui/documents/reload_bar.py"/>
<source>Reloading drops your unsaved edits.</source>
<translation>Beim Neuladen gehen Ihre nicht gespeicherten Änderungen verloren.</translation>
</message>
<message>
<location filename="../../gui/documents/session.py"/>
<source>Building {}</source>
<translation>{} wird aufgebaut</translation>
</message>
<message>
<location filename="../../gui/documents/session.py"/>
<source>Selecting</source>
<translation>Auswahl läuft</translation>
</message>
<message>
<location filename="../../gui/documents/session.py"/>
<source>Checking {}</source>
<translation>{} wird geprüft</translation>
</message>
<message>
<location filename="../../gui/documents/welcome.py"/>
<source>View and edit BTLx, STEP-NC (ISO 14649, AP238) and ISO/TS 13399-72 files.
View STEP and X3D models.</source>
<translation>Dateien in BTLx, STEP-NC (ISO 14649, AP238) und ISO/TS 13399-72 ansehen und bearbeiten.
STEP- und X3D-Modelle ansehen.</translation>
</message>
<message>
<location filename="../../gui/documents/welcome.py"/>
<source>Open a file, or drop one here…</source>
<translation>Datei öffnen oder hier ablegen…</translation>
</message>
<message>
<location filename="../../gui/documents/welcome.py"/>
<source>Examples</source>
<translation>Beispiele</translation>
</message>
<message>
<location filename="../../gui/documents/welcome.py"/>
<source>New</source>
<translation>Neu</translation>
</message>
<message>
<location filename="../../gui/documents/welcome.py"/>
<source>Recent</source>
<translation>Zuletzt geöffnet</translation>
</message>
<message>
<location filename="../../gui/panels/bill/dock.py"/>
<source>Bill of Material</source>
<translation>Stückliste</translation>
</message>
<message>
<location filename="../../gui/panels/bill/dock.py"/>
<source>The language of the table and of the sheet</source>
<translation>Die Sprache der Tabelle und des Blatts</translation>
</message>
<message>
<location filename="../../gui/panels/bill/dock.py"/>
<source>Language</source>
<translation>Sprache</translation>
</message>
<message>
<location filename="../../gui/panels/bill/dock.py"/>
<source>Add Row</source>
<translation>Zeile hinzufügen</translation>
</message>
<message>
<location filename="../../gui/panels/bill/table.py"/>
<source>Bill of material</source>
<translation>Stückliste</translation>
</message>
<message>
<location filename="../../gui/panels/bill/table.py"/>
<source>row {}, {}: </source>
<translation>Zeile {}, {}: </translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Change</source>
<translation>Änderung</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Node</source>
<translation>Element</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Field</source>
<translation>Feld</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Old</source>
<translation>Alt</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Compare</source>
<translation>Vergleich</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Tint in 3D</source>
<translation>In 3D einfärben</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>End Comparison</source>
<translation>Vergleich beenden</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Against {}: {} added, {} removed, {} changed</source>
<translation>Gegenüber {}: {} hinzugefügt, {} entfernt, {} geändert</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Not compared: {}</source>
<translation>Nicht verglichen: {}</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>Comparing with {}…</source>
<translation>Vergleich mit {}…</translation>
</message>
<message>
<location filename="../../gui/panels/compare_dock.py"/>
<source>No differences from {}</source>
<translation>Keine Unterschiede zu {}</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>The whole message</source>
<translation>Die ganze Meldung</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Findings</source>
<translation>Befunde</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Select &amp;Every Place</source>
<translation>Alle &amp;Stellen auswählen</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Copy &amp;All</source>
<translation>&amp;Alle kopieren</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Message</source>
<translation>Meldung</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Line</source>
<translation>Zeile</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Findings (checking…)</source>
<translation>Befunde (Prüfung läuft…)</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Findings (out of date)</source>
<translation>Befunde (veraltet)</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>Findings ({})</source>
<translation>Befunde ({})</translation>
</message>
<message>
<location filename="../../gui/panels/findings_dock.py"/>
<source>none</source>
<translation>keine</translation>
</message>
<message>
<location filename="../../gui/panels/node_table.py"/>
<source>Label</source>
<translation>Bezeichnung</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>Properties</source>
<translation>Eigenschaften</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>Selection</source>
<translation>Auswahl</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>Options</source>
<translation>Optionen</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>They have no field in common.</source>
<translation>Sie haben kein gemeinsames Feld.</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>Some are shared: a change is for all that use them.</source>
<translation>Einige werden mehrfach verwendet: Eine Änderung gilt überall dort.</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>{} selected</source>
<translation>{} ausgewählt</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>The view tints only {} of them.</source>
<translation>Die Ansicht färbt nur {} davon ein.</translation>
</message>
<message>
<location filename="../../gui/panels/scope_box.py"/>
<source>Whom a change is for</source>
<translation>Wofür eine Änderung gilt</translation>
</message>
<message>
<location filename="../../gui/panels/scope_box.py"/>
<source>Change for all {} {}</source>
<translation>Für alle {} {} ändern</translation>
</message>
<message>
<location filename="../../gui/panels/scope_box.py"/>
<source>Change only for {} ({})</source>
<translation>Nur für {} ({}) ändern</translation>
</message>
<message>
<location filename="../../gui/panels/source_dock.py"/>
<source>Source</source>
<translation>Quelltext</translation>
</message>
<message>
<location filename="../../gui/panels/source_dock.py"/>
<source>line {}</source>
<translation>Zeile {}</translation>
</message>
<message>
<location filename="../../gui/panels/source_dock.py"/>
<source>lines {} to {}</source>
<translation>Zeilen {} bis {}</translation>
</message>
<message>
<location filename="../../gui/panels/source_dock.py"/>
<source>{} has no text of its own in the file</source>
<translation>{} hat keinen eigenen Text in der Datei</translation>
</message>
<message>
<location filename="../../gui/panels/source_dock.py"/>
<source>the first {} of {} characters</source>
<translation>die ersten {} von {} Zeichen</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Path</source>
<translation>Pfad</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Table</source>
<translation>Tabelle</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Within the selection</source>
<translation>Innerhalb der Auswahl</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Select All</source>
<translation>Alle auswählen</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>{} in {}</source>
<translation>{} in {}</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Rows: {}</source>
<translation>Zeilen: {}</translation>
</message>
<message>
<location filename="../../gui/panels/tree/dock.py"/>
<source>Tree</source>
<translation>Baum</translation>
</message>
<message>
<location filename="../../gui/panels/tree/filter.py"/>
<source>Matches</source>
<translation>Treffer</translation>
</message>
<message>
<location filename="../../gui/panels/tree/filter.py"/>
<source>All kinds</source>
<translation>Alle Arten</translation>
</message>
<message>
<location filename="../../gui/panels/tree/filter.py"/>
<source>Nothing matches</source>
<translation>Keine Treffer</translation>
</message>
<message>
<location filename="../../gui/panels/tree/filter.py"/>
<source>In</source>
<translation>In</translation>
</message>
<message>
<location filename="../../gui/panels/tree/filter.py"/>
<source>Matches: {}  ·  Enter selects all</source>
<translation>Treffer: {}  ·  Eingabe wählt alle aus</translation>
</message>
<message>
<location filename="../../gui/panels/tree/marks.py"/>
<source>hidden</source>
<translation>ausgeblendet</translation>
</message>
<message>
<location filename="../../gui/panels/tree/marks.py"/>
<source>ghosted</source>
<translation>durchscheinend</translation>
</message>
<message>
<location filename="../../gui/panels/tree/marks.py"/>
<source>isolated</source>
<translation>isoliert</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Drawing</source>
<translation>Zeichnung</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Choose a DXF File…</source>
<translation>DXF-Datei wählen…</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Use the Header's Own</source>
<translation>Die des Zeichnungskopfs verwenden</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Layers</source>
<translation>Layer</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Logo</source>
<translation>Logo</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Choose a Logo…</source>
<translation>Logo wählen…</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>No Logo</source>
<translation>Kein Logo</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>3D Model</source>
<translation>3D-Modell</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>The drawing does not fit.</source>
<translation>Die Zeichnung passt nicht auf das Blatt.</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>Set Scale to {}</source>
<translation>Maßstab auf {} setzen</translation>
</message>
<message>
<location filename="../../gui/sheets/drawing_bar.py"/>
<source>No drawing</source>
<translation>Keine Zeichnung</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>The frame's mapping has been changed. Save it?</source>
<translation>Die Feldzuordnung des Rahmens wurde geändert. Speichern?</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Choose a Customer's Frame…</source>
<translation>Zeichnungsrahmen des Kunden wählen…</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Use the Built-in Frame</source>
<translation>Eingebauten Rahmen verwenden</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Save Mapping</source>
<translation>Zuordnung speichern</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Edit Fields</source>
<translation>Felder bearbeiten</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Load Mapping…</source>
<translation>Zuordnung laden…</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Save Mapping…</source>
<translation>Zuordnung speichern…</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Frame</source>
<translation>Rahmen</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_menu.py"/>
<source>Load Mapping</source>
<translation>Zuordnung laden</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Double-click a cell or drag a box to place a field. Drag it to move it, or a corner to resize it. The right button pans.</source>
<translation>Doppelklicken Sie auf eine Zelle oder ziehen Sie ein Rechteck auf, um ein Feld zu setzen. Ziehen Sie das Feld, um es zu verschieben, oder eine Ecke, um die Größe zu ändern. Die rechte Taste verschiebt die Ansicht.</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>(blank)</source>
<translation>(leer)</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Other values in an extra block</source>
<translation>Übrige Werte in einem Zusatzfeld</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Shows</source>
<translation>Zeigt</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Lettering</source>
<translation>Schrift</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Alignment</source>
<translation>Ausrichtung</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Remove</source>
<translation>Entfernen</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Done</source>
<translation>Fertig</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Left</source>
<translation>Links</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Centre</source>
<translation>Mitte</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Right</source>
<translation>Rechts</translation>
</message>
<message>
<location filename="../../gui/sheets/frame_panel.py"/>
<source>Placed {}</source>
<translation>Gesetzt {}</translation>
</message>
<message>
<location filename="../../gui/sheets/model_menu.py"/>
<source>Open {}</source>
<translation>{} öffnen</translation>
</message>
<message>
<location filename="../../gui/sheets/model_menu.py"/>
<source>The header names no 3D model file</source>
<translation>Der Zeichnungskopf nennt keine 3D-Modelldatei</translation>
</message>
<message>
<location filename="../../gui/sheets/print_preview.py"/>
<source>Print Preview</source>
<translation>Druckvorschau</translation>
</message>
<message>
<location filename="../../gui/sheets/print_preview.py"/>
<source>Page</source>
<translation>Seite</translation>
</message>
<message>
<location filename="../../gui/sheets/print_preview.py"/>
<source>Previous</source>
<translation>Zurück</translation>
</message>
<message>
<location filename="../../gui/sheets/print_preview.py"/>
<source>Next</source>
<translation>Weiter</translation>
</message>
<message>
<location filename="../../gui/sheets/print_preview.py"/>
<source>Page {} of {}</source>
<translation>Seite {} von {}</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>The sheet is larger than the paper. Print it at {:.0%}, and so not to scale?</source>
<translation>Das Blatt ist größer als das Papier. Mit {:.0%} und damit nicht maßstäblich drucken?</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Export Sheets</source>
<translation>Blätter exportieren</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Export Anyway</source>
<translation>Trotzdem exportieren</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Drawing the pages</source>
<translation>Die Seiten werden gezeichnet</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Print Anyway</source>
<translation>Trotzdem drucken</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Sheet</source>
<translation>Blatt</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Writing the sheets</source>
<translation>Die Blätter werden geschrieben</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Printing</source>
<translation>Druck läuft</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>The export was cancelled. Files already written stay.</source>
<translation>Der Export wurde abgebrochen. Bereits geschriebene Dateien bleiben erhalten.</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Print Smaller</source>
<translation>Verkleinert drucken</translation>
</message>
<message>
<location filename="../../gui/sheets/printing.py"/>
<source>Printing was cancelled. Pages already drawn may still come out.</source>
<translation>Der Druck wurde abgebrochen. Bereits gezeichnete Seiten werden vielleicht noch ausgegeben.</translation>
</message>
<message>
<location filename="../../gui/sheets/sheet_view.py"/>
<source>Drawing sheet</source>
<translation>Zeichnungsblatt</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Kerfline's</source>
<translation>von Kerfline</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>the file's</source>
<translation>aus der Datei</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Step</source>
<translation>Schritt</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Share</source>
<translation>Anteil</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Paths</source>
<translation>Wege</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>Tool</source>
<translation>Werkzeug</translation>
</message>
<message>
<location filename="../../gui/simulation/cycle_time.py"/>
<source>skipped</source>
<translation>übersprungen</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Run (F9) or Play cuts the stock, and checks for collisions and gouges.</source>
<translation>Starten (F9) oder Abspielen zerspant das Rohteil und prüft auf Kollisionen und Konturverletzungen.</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Move {} of {}  ·  {:.1f} cm³ in all  ·  {:.3g} mm cells</source>
<translation>Bewegung {} von {}  ·  {:.1f} cm³ insgesamt  ·  Raster {:.3g} mm</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Simulation</source>
<translation>Simulation</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Speed</source>
<translation>Tempo</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>the file's, or X0; Y0; Z0; X1; Y1; Z1</source>
<translation>laut Datei, oder X0; Y0; Z0; X1; Y1; Z1</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>by the stock's size</source>
<translation>nach Rohteilgröße</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Step's paths</source>
<translation>Wege des Schritts</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>All paths</source>
<translation>Alle Wege</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>No paths</source>
<translation>Keine Wege</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Verdict</source>
<translation>Ergebnis</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Plots</source>
<translation>Diagramme</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Cycle time</source>
<translation>Laufzeit</translation>
</message>
<message>
<location filename="../../gui/simulation/dock.py"/>
<source>Stock</source>
<translation>Rohteil</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Optional stop: press Play to go on.</source>
<translation>Wahlweiser Halt: Weiter mit Abspielen.</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Programme stop: press Play to go on.</source>
<translation>Programmhalt: Weiter mit Abspielen.</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source> The first run after installing takes longer.</source>
<translation> Der erste Lauf nach der Installation dauert länger.</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Making toolpaths</source>
<translation>Werkzeugwege werden berechnet</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Simulating</source>
<translation>Simulation läuft</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Simulating…</source>
<translation>Simulation läuft…</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Message: {}</source>
<translation>Meldung: {}</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>Not simulated: {}. F9 runs it again.</source>
<translation>Nicht simuliert: {}. F9 startet erneut.</translation>
</message>
<message>
<location filename="../../gui/simulation/player.py"/>
<source>the document has no tool motion</source>
<translation>das Dokument enthält keine Werkzeugbewegung</translation>
</message>
<message>
<location filename="../../gui/simulation/plots.py"/>
<source>Click to go there  ·  Wheel to zoom  ·  Drag to pan</source>
<translation>Klicken: dorthin springen  ·  Rad: zoomen  ·  Ziehen: verschieben</translation>
</message>
<message>
<location filename="../../gui/simulation/plots.py"/>
<source>rapid</source>
<translation>Eilgang</translation>
</message>
<message>
<location filename="../../gui/simulation/simulation_overlay.py"/>
<source>There are no moves. The findings say why.</source>
<translation>Es gibt keine Bewegungen. Die Befunde nennen den Grund.</translation>
</message>
<message>
<location filename="../../gui/simulation/simulation_overlay.py"/>
<source>Paths by Kerfline: a controller may choose others</source>
<translation>Wege von Kerfline: Eine Steuerung kann andere wählen</translation>
</message>
<message>
<location filename="../../gui/simulation/simulation_overlay.py"/>
<source>Updating the stock…</source>
<translation>Das Rohteil wird aktualisiert…</translation>
</message>
<message>
<location filename="../../gui/simulation/simulation_overlay.py"/>
<source>Cutting the stock</source>
<translation>Das Rohteil wird zerspant</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Reasons for the verdict</source>
<translation>Gründe für das Ergebnis</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Errors</source>
<translation>Fehler</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>To check before you run it</source>
<translation>Vor dem Start zu prüfen</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Other warnings</source>
<translation>Weitere Warnungen</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Checked</source>
<translation>Geprüft</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Assumed</source>
<translation>Angenommen</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Never checked</source>
<translation>Nie geprüft</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>No verdict</source>
<translation>Kein Ergebnis</translation>
</message>
<message>
<location filename="../../gui/simulation/verdict_panel.py"/>
<source>Click to go to move {}.</source>
<translation>Klicken Sie, um zu Bewegung {} zu springen.</translation>
</message>
<message>
<location filename="../../gui/text.py"/>
<source>… and {} more</source>
<translation>… und {} weitere</translation>
</message>
<message>
<location filename="../../gui/viewport/dimension_editor.py"/>
<source>At the edge</source>
<translation>An der Kante</translation>
</message>
<message>
<location filename="../../gui/viewport/dimension_editor.py"/>
<source>In the middle</source>
<translation>In der Mitte</translation>
</message>
<message>
<location filename="../../gui/viewport/dimension_editor.py"/>
<source>In line with another cut</source>
<translation>In Flucht mit einer anderen Bearbeitung</translation>
</message>
<message>
<location filename="../../gui/viewport/dimension_editor.py"/>
<source>Hold Shift to drag without snapping. Esc cancels.</source>
<translation>Mit gedrückter Umschalttaste ziehen Sie ohne Fang. Esc bricht ab.</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Exploded: the parts are not in their places</source>
<translation>Explosionsansicht: Die Teile sind nicht an ihrem Platz</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>No finding</source>
<translation>Kein Befund</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Not stated</source>
<translation>Nicht angegeben</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Error</source>
<translation>Fehler</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Warning</source>
<translation>Warnung</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Note</source>
<translation>Hinweis</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Uncut, or no tool stated</source>
<translation>Unbearbeitet oder kein Werkzeug angegeben</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>{} of {} bodies are hidden.</source>
<translation>{} von {} Körpern sind ausgeblendet.</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>The view was not arranged as asked ({}). F5 tries again.</source>
<translation>Die Ansicht wurde nicht wie gewünscht angeordnet ({}). F5 versucht es erneut.</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>View &gt; Show All</source>
<translation>Ansicht &gt; Alles zeigen</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Ghosted: {}</source>
<translation>Durchscheinend: {}</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Cut open at {} = {:.6g} mm</source>
<translation>Geschnitten bei {} = {:.6g} mm</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>in {}</source>
<translation>in {}</translation>
</message>
<message>
<location filename="../../gui/viewport/legend.py"/>
<source>Something is hidden.</source>
<translation>Etwas ist ausgeblendet.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>The parts are not in their places: leave the exploded view to measure.</source>
<translation>Die Teile sind nicht an ihrem Platz: Verlassen Sie zum Messen die Explosionsansicht.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Leave the simulation or the comparison to measure.</source>
<translation>Verlassen Sie zum Messen die Simulation oder den Vergleich.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>The picture is not up to date.</source>
<translation>Das Bild ist nicht aktuell.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Corner</source>
<translation>Ecke</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Midpoint</source>
<translation>Mittelpunkt</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Edge</source>
<translation>Kante</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>On curve</source>
<translation>Auf der Kurve</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Face</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Distance: click a corner, an edge, a hole or a face.</source>
<translation>Abstand: Klicken Sie auf eine Ecke, Kante, Bohrung oder Fläche.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Distance: click the other end.</source>
<translation>Abstand: Klicken Sie auf das andere Ende.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Angle: click two edges, two faces, or three points with the corner second.</source>
<translation>Winkel: Klicken Sie auf zwei Kanten, zwei Flächen oder drei Punkte, den Scheitel als zweiten.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Angle: click the other edge or face, or the corner.</source>
<translation>Winkel: Klicken Sie auf die andere Kante oder Fläche oder auf den Scheitel.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Angle: click the third point.</source>
<translation>Winkel: Klicken Sie auf den dritten Punkt.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Diameter: click the rim of a hole, or an arc.</source>
<translation>Durchmesser: Klicken Sie auf den Rand einer Bohrung oder auf einen Bogen.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>Esc leaves.</source>
<translation>Esc beendet.</translation>
</message>
<message>
<location filename="../../gui/viewport/measuring_tool.py"/>
<source>There is no angle: {}.</source>
<translation>Es gibt keinen Winkel: {}.</translation>
</message>
<message>
<location filename="../../gui/viewport/orientation_cube.py"/>
<source>Top</source>
<translation>Oben</translation>
</message>
<message>
<location filename="../../gui/viewport/orientation_cube.py"/>
<source>Bottom</source>
<translation>Unten</translation>
</message>
<message>
<location filename="../../gui/viewport/orientation_cube.py"/>
<source>Front</source>
<translation>Vorn</translation>
</message>
<message>
<location filename="../../gui/viewport/orientation_cube.py"/>
<source>Back</source>
<translation>Hinten</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>Closed</source>
<translation>Geschlossen</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>Nothing to draw</source>
<translation>Nichts darzustellen</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>Updating…</source>
<translation>Wird aktualisiert…</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>This picture is out of date ({}). F5 builds it again.</source>
<translation>Dieses Bild ist veraltet ({}). F5 baut es neu auf.</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>This picture was not checked ({}). F5 checks it.</source>
<translation>Dieses Bild wurde nicht geprüft ({}). F5 prüft es.</translation>
</message>
<message>
<location filename="../../gui/viewport/scene_view.py"/>
<source>No 3D view: {}</source>
<translation>Keine 3D-Ansicht: {}</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Axis of the section</source>
<translation>Achse des Schnitts</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Position of the section</source>
<translation>Lage des Schnitts</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Flip</source>
<translation>Umkehren</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Each part</source>
<translation>Jedes Teil</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Explosion</source>
<translation>Explosion</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Section</source>
<translation>Schnitt</translation>
</message>
<message>
<location filename="../../gui/viewport/slider_bar.py"/>
<source>Explode</source>
<translation>Auseinander</translation>
</message>
<message>
<location filename="../../gui/widgets/dialogs.py"/>
<source>All files</source>
<translation>Alle Dateien</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>differs</source>
<translation>verschieden</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>differs: {} to {}</source>
<translation>verschieden: {} bis {}</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>YYYY-MM-DD</source>
<translation>JJJJ-MM-TT</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>yes</source>
<translation>ja</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>no</source>
<translation>nein</translation>
</message>
<message>
<location filename="../../gui/widgets/field_editors.py"/>
<source>+ language, e.g. de</source>
<translation>+ Sprache, z. B. de</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>Unset</source>
<translation>Angabe entfernen</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>Default: {}</source>
<translation>Vorgabe: {}</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>{} ({} changed)</source>
<translation>{} ({} geändert)</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>More</source>
<translation>Mehr</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Parts</source>
<translation>Bauteile</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Processings</source>
<translation>Bearbeitungen</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Composites</source>
<translation>Baugruppen</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Workingsteps</source>
<translation>Arbeitsschritte</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Features</source>
<translation>Formelemente</translation>
</message>
<message>
<location filename="../../gui/widgets/kind_box.py"/>
<source>Operations</source>
<translation>Operationen</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Picture of the tool</source>
<translation>Bild des Werkzeugs</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>What is dashed or in brackets is assumed.</source>
<translation>Gestricheltes und Eingeklammertes ist angenommen.</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>These sizes describe no cutter.</source>
<translation>Diese Maße beschreiben kein Werkzeug.</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Cutter</source>
<translation>Schneidteil</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Shank</source>
<translation>Schaft</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Holder</source>
<translation>Halter</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Spindle nose</source>
<translation>Spindelnase</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Flutes</source>
<translation>Schneiden</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Stick-out</source>
<translation>Auskragung</translation>
</message>
<message>
<location filename="../../gui/widgets/tool_picture.py"/>
<source>Assembly</source>
<translation>Gesamt</translation>
</message>
<message>
<location filename="../../gui/worker.py"/>
<source>a fault in Kerfline: {}</source>
<translation>ein Fehler in Kerfline: {}</translation>
</message>
</context>
<context>
<name>model</name>
<message>
<location filename="../../io/ap238/aim.py"/>
<source>representation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>angle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>time</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>feed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>spindle speed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>direction</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>plane</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>speed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>units</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>A value is left out: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>not-drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>{} mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>Its geometry states no unit of length; {} is taken. Check the part's size.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>cutting speed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>#{} does not refer to #{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>{} cannot be unset: a measure of AP238 needs its number</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>{} cannot be changed for one owner alone in an AP238 file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>orientation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The {} is kept, but not drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The {} is kept, but not drawn. The picture lacks what it cuts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>maximum feature limit</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>distance</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>removal depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>guessed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>There is no depth plane; the depth is measured down from the origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The feature's axis is that of its depth, and points away from the tool; it is reversed. Check that it is cut from the right side.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>course of travel</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>removal boundary</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>enclosed boundary</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>bottom condition</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>change in diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>slope</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>taper angle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>orthogonal fillet radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>corner radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>this AP238 file has instance names of more than {} digits</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>The {} #{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>a point is missing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>polyline</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>circle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>cartesian</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>ellipse</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>helix</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/measures.py"/>
<source>{} is no unit of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/measures.py"/>
<source>the unit {} cannot be read</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>side</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>drilling</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>boring</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>tapping</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>Turning is kept but not read: its features, speeds, strategies and paths are not shown. Check the programme in a turning simulator.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The {} is kept, but not read.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>machining</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>approach</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>retract</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>technology</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>feed per revolution</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>rotational speed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>feed speed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The strategy '{}' is not known, and is left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>not-honoured</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>tolerances</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The toolpath {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>toolpath</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>basic curve</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>approximated</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The tool axis is spread over the path's arcs, not point by point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>surface normal</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>rapid</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>speed profile</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/reading.py"/>
<source>{} cannot be edited in an AP238 file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>Workingsteps that are not run</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>Dimensions and tolerances of the shape</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>{} are kept, but not shown. The file has {} of them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>spotdrill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>shouldermill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>This</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>{} {}; it is taken as an end mill unless you set its kind.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>workpiece</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>The workpiece's own stock or shape</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>block</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>a workpiece holds itself, or more than {} components</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>setup</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>The restricted area is kept, but neither drawn nor checked. Check yourself that the tools keep out of it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>parallel</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>selective</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>disabled</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>not enabled</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>false</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>off</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>no</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>as-is</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>to-be</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>project</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>Workpieces that no step machines are not drawn. The file has {} of them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The project names no workplan; this one is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>{} is disabled; it is kept, but not run.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>{} is not run: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>toolpath orientation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>it is used again with another toolpath orientation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>it is nested more than {} deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>workplan</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The {} is kept, but neither simulated nor written as G-code.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>Probing is kept, but its moves are not shown.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The toolpath orientation is not applied, so this step's paths may lie elsewhere.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: it is not a regular file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: it is read-only</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>rb+</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>its folder does not exist</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>its folder is read-only</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/extract.py"/>
<source>it needs #{}, which is missing or broken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} holds no solid or face</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} is left out: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} is not a solid, shell or face</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>it needs #{}, which is broken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>it cannot be tessellated with its angles in degrees or in radians</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>none of its faces can be tessellated</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>a face has no bounds</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>its faces do not close</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>its edges lie up to {} mm off its faces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>ascii</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>replace</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>its instances cannot be read</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>its instances describe no face</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>Open CASCADE gave up on it ({})</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE (the package cadquery-ocp-novtk) is not installed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE cannot be started ({})</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE did not finish it within {} s</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE crashed on it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>the archive unpacks to more than {} MB</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>the zip archive is damaged or encrypted: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>{} is not packed with Deflate; zip it again in the usual way</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>a .btlz must hold one BTLx file, but this archive holds {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>Name</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>text</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>Shape</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Width</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Height</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is empty; it is taken as {}. Enter the size that is meant.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is written '{}', but BTLx wants '{}'. It is read as {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>{}, but a machine may refuse it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is {}°. BTLx angles are in degrees: was {}° meant?</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is only {} mm. {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>The {} measures only {} × {} × {} mm.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Its X and Y directions meet at {}°, not at 90°.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>{} It is drawn with Y made square to X. Check how it stands.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>BTLx sizes are in millimetres: was {} mm meant?</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Parts and data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Contour segments</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Line</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>path</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Arc</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>btlx-{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Part</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>part</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Transformation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Transformation (a further instance)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>node</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Beam</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>a segment takes half of a Line, or goes on from an open end; select one of those</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>Pieces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>Planes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>unicode</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard holds nothing that was copied from a BTLx file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard was filled by another version of Kerfline</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard's text is damaged: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>there is nothing to paste</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/composites.py"/>
<source>{} names no member that can be copied; mend or delete it first</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/composites.py"/>
<source>the file does not say which members go with each instance of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>Type</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>the {} has a faulty value, so it cannot be carried to {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>{} has no {} in this place</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>a {} below its reference side means something else in {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>{} has no {} for a {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>in {}, {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>Contour</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>the {} uses an XML entity, which cannot be copied</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>xmlns:{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>xml:{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>processing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>segment</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Outline</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Aperture</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Drilling</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/numbering.py"/>
<source>a {} names a member that was not copied with it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/numbering.py"/>
<source>the InsulationArea names a part that this file does not have</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>{} stands on plane {}, which is not defined</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>{} stands on plane {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>Position</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>the Position of plane {} is not complete</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>no {} can be placed on {}: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>{} would be empty; delete that instead</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>mixture of things</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} cannot be pasted</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>Count</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} needs a contour; select one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} needs a part; select one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>the segments of this {} have no {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>an InsulationArea names a placed part; add a Transformation first</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/text_positions.py"/>
<source>Parts</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/edits/text_positions.py"/>
<source>the file has no Project element</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Weight</source>
<translation>Gewicht</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Red</source>
<translation>Rot</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Green</source>
<translation>Grün</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Blue</source>
<translation>Blau</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Transparency</source>
<translation>Transparenz</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Project</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{} has a Contour and a DualContour, but BTLx allows one. The Contour is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>BTLx has no processing {}. It probably means {}. It cuts nothing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Its values are written as XML attributes, where BTLx wants elements. Kerfline reads them, but a machine may not.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>bad-value</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>missing-value</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>The file leaves out '{}'. Enter it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>The file leaves out '{}', so it is taken as {}. A machine may take another value, so enter the right one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>out-of-range</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. That does not change the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. A machine may refuse the file, so correct the value.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. The cut may not be what was meant, so correct the value.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{} has no {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>descendant-or-self::*[*]/text()[normalize-space()]/..</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>@Version</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>@Language</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>holders</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>layout</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>listed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>unknown-element</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>off-schema</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has {} {} times</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. Check which of them is right.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}. Only the first is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. All of them were read.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. The first counts, and the rest is ignored.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, and kept on saving.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored with all that it holds, and kept on saving.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, as '{}' is given too.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, so '{}' has no value.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, so '{}' is taken as {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has the text '{}' between its elements. It is ignored.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>The file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} It is ignored, and kept on saving.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>The parts in all of them were read.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has {} {} times, but BTLx allows one.{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has an {} {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, which BTLx does not have there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, which BTLx does not have there. It probably means {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx wants {} as an {} of {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>btlx</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>attribute</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>element</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>Composites</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>the BTLx element holds no Project</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} stands outside Project; it was read. A machine may not find it there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} stands in {}, but belongs in {}; it was read. A machine may not find it there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} in {} is not known; it is kept on saving.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>The XML entity {} is not expanded, so what it stands for is left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>Version '{}' is not known; it is read as {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/btlx/values.py"/>
<source>yes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is a picture in another file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is another program's object</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it has no end</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it has more than {} pieces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>block {} is a drawing in another file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>block {} contains itself</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>blocks are nested more than {} deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is faulty ({})</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>its pattern is too dense to finish</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>the file holds no lines for it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>a coordinate is out of range</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is a picture</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>in</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>ft</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>cm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>ezdxf</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>it does not start as one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: not a readable DXF file: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{} is damaged ({}); what could be read is drawn, and parts may be missing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: cannot be drawn: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: {} × {} not drawn: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{} holds no lines for {} of its dimensions; they are drawn from their points.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: layers that the file switches off are not drawn: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>it ends too soon</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/dxf/text.py"/>
<source>utf-8</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>overlaps</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>transparency</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: a file of the format {} has no list to export</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: there is nothing to list for {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>The list is empty.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: a file of the format {} has no solids to export</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>the document</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: there is nothing to export: {} has no solid</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>So far from the origin, STL rounds to {} mm; 3MF and glTF do not.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/solids.py"/>
<source>See-through, and so left out</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/export/solids.py"/>
<source>Not closed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/files.py"/>
<source>the document has no file yet; give a path</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/files.py"/>
<source>{}: not saved over, since it was only partly read ({}); give another name, or --force</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/files.py"/>
<source>it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/files.py"/>
<source>{}: not saved over, since {} has changed on disk; give another name</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>Kerfline reads BTLx, ISO 14649, ISO/TS 13399-72, STEP and X3D files</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>the file is empty</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is VRML or classic X3D; export it again as X3D in the XML encoding</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is a legacy BTL file; export it again as BTLx</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is G-code; {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>the format is not known; {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is a DIN 4000 property file (Tool-Data), not a drawing header (Tool_Data)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is XML with the root element {}; {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>Row of the Bill of Material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>plan</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>{} of {} is not a cell of the bill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>{} holds part of {}, on line {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>en</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} is not part of ISO/TS 13399-72; it is kept, but not shown or printed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>it is not shown or printed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>it was read all the same</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} belongs in {}, not in {}; {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} is given more than once; only the first is shown and printed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' has two texts in one language; only the first is shown.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' has both bare text and Text elements; one is not shown.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' is marked as multilingual but names no language for its text.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' is written {}; it was read as {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' uses an XML entity, whose text is not shown or printed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' holds elements whose text is not shown or printed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/repair.py"/>
<source>The XML is not well-formed: a bare '{}' was read as text. Other programs may refuse the file.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pos rep repère</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>qty quantity pcs qté quantité</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>size taille</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>type</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>attr</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>incl</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>id identifiant</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>notes remark remarque</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row 1, column {}: '{}' is none of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row 1, column {}: '{}' repeats an earlier column</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row {}, column {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>{}: the bill has no column for '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Admin-Data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Tool</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Main-Data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Drawing-Data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Item-Data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>format</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>multilang</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>true</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>Text</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it cannot be read: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is not valid TOML: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version must be {}, not {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is of version {}, from a newer Kerfline; this one reads version {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: {}. Mend or remove that file, then reload</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: '{}' is not laid out as a section; mend it, then reload</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is not a regular file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is larger than {} MB</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: cannot be removed: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>journal</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>lock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>ab</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>another version of Kerfline wrote it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>it is damaged</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>the checksum is wrong</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>Recover</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>{} has changed or gone, and was too large to copy; put it back to recover the edits</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>the journal's copy of the file is not the text that was edited</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>the journal's edits do not fit the file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>normal</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>corners</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>there is no such file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>little</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it should hold {} triangles, but has room for {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it is neither a STEP nor an STL file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>the vertex in line {} is not three numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it is cut short, or a facet does not have three vertices</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it holds no triangle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>some of its coordinates are not numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it holds no body that can be drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>There are more warnings; open the file to see them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>{}; mend that first</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>a quote has no partner</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} is missing, broken or not a point</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>right</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>line {}: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>The file's start lacks {}. That does not change the cut, but other programs may refuse the file.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>and</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>The file ends without ENDSEC; it may have been cut short. Check that no steps or parts are missing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} does not end: a quote or ';' is missing. It is skipped.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>A comment does not end; nothing after it is read.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} is defined again; the first is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} cannot be read: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} refers to {}, which the file lacks.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>Text that is not an instance is skipped.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/index.py"/>
<source>clip</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/index.py"/>
<source>more than {} of its instances do not end</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/strings.py"/>
<source>utf-32-be</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/strings.py"/>
<source>utf-16-be</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>an entity name is expected</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'{}' is not a value</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'{}' is expected, not '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'(' is expected after {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>',' or ')' is expected, not '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>its lists are nested more than {} deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>number</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>no G-code is written. {} Mend that, or write it anyway with --force.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>That is the first of {} faults; the simulation lists them all.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>not verified: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>no G-code is written. {} Forcing the export does not change that.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>The units are a guess: {}. Accept it with --units confirmed, or name others with --units.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>No step of the programme has a toolpath.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>Three axes cannot reach {}, whose tool does not stand along its setup's Z. Give that step a setup of its own.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} moves with no tool of known size in the spindle. Give it one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has no feed. Give it one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has no path: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>step {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>line {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has an error. {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/read_file.py"/>
<source>rb</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/read_file.py"/>
<source>it is larger than {} MB, which is the most that Kerfline reads</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/document_sheets.py"/>
<source>The logo is not drawn: the frame has no place for one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/paperwork.py"/>
<source>there are no sheets to print for a {} file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/paperwork.py"/>
<source>{}: this is {}, not an ISO/TS 13399-72 drawing header</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/remembered_setup.py"/>
<source>mapping</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/remembered_setup.py"/>
<source>Set {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing is not drawn: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is a URL, which is never fetched</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is not a DXF file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing {} is not beside the header; the example's is shown.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is not beside the header</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>the header has no folder yet</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing {} is not drawn: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>a URL, which is never fetched</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>not beside the header</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/step/reading.py"/>
<source>a plain STEP file can be viewed, but not changed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>NUMERIC_PARAMETER('',{},'mm')</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>coordinates</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} must have a length; all its numbers are zero</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} cannot be set: it leads to {}, which has no {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} must be a {} of this file, which {} is not</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>the clipboard holds nothing that was copied from an ISO 14649 programme</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>the clipboard's text is damaged</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>/* Kerfline ISO 14649 clipping {} */</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>{} refers to #{}, which is missing or broken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>pcurve</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>the angles of {} cannot be converted from {} to {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>{} of {} differs for each operation here; paste them one by one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>{} of {} cannot be converted to {}: its tool or its speed is not known</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/instances.py"/>
<source>{} has too few values: it lacks {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>endmill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>tcp</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Drill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Drill {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>End mill {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>bidirectional</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>step</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>slot</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Face</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Milling</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Pocket</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Round pocket</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Slot</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Step</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Through hole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Blind hole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Programme stop</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>pause</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Optional stop</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Message</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>note</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Workplan</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Check the part</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>channel</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>executable</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>the clipboard's text is damaged: it lacks #{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>the programme has no workpiece</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/removing.py"/>
<source>branches</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/removing.py"/>
<source>{} needs {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>Programme</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>the step cannot be placed: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>the steps are in different setups; duplicate those of one at a time</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>there is no workpiece with a stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/reading.py"/>
<source>this STEP file holds no instance that can be read</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/reading.py"/>
<source>this is a plain STEP file{} with neither a shape nor a programme</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/writing.py"/>
<source>{} has too few values to take this one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/stepnc/writing.py"/>
<source>{} of {} has too few values to take this one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>templates</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>seconds</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Timber Project (BTLx)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Milling Programme (ISO 14649)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Drawing Header (ISO/TS 13399-72)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>there is no template for '{}', only for {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/code_pages.py"/>
<source>gbk</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/code_pages.py"/>
<source>'{}' is not a known encoding; try one such as windows-1250 or shift_jis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>If that is wrong, name the code page with --encoding, or in File &gt; Code Page.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>it starts as {} text but is damaged further on</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>Latin-1 reads any bytes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>The file declares {}; it was read as {}, as chosen.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>is not in the {} that it declares</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>is not UTF-8</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>The file {}; it was read as {}, which gives '{}'.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/spelling.py"/>
<source>'{}' is written {}, which could mean {} or {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/spelling.py"/>
<source>{}; it was read as {}. Check that this is the size that is meant.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_canonical.py"/>
<source>{} numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;amp;</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;lt;</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;gt;</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;quot;</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;apos;</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>Excessive depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>its elements are nested more than {} deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>its entities expand to many times the size of the file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>it declares entities, and so may have no value of over 10 MB</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>the XML is not well-formed: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>start</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>end</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{}: it holds no lines that span a sheet of paper, from A6 to twice A0</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{} × {} mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{} does not draw its paper's edge; it is put on {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{}: its viewports, with their captions, are left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>a logo must be a PNG, JPG or SVG file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>the XML entity {} is not expanded</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>{}, line {}: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>end of document</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>it is not a mapping table in TOML: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source># Kerfline frame mapping. Boxes are left, top, width, height in mm.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block = false</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>drawing-area = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>[fields]</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>[[place]]</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>text = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>box = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align = "{}"</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>drawing-area</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>fields</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>place</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block is true or false</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>a mapping table starts with version = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>it is of version {}, and this Kerfline reads version {}; update Kerfline</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>each place is a [[place]] table</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>box</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>this place has no {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>left</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering is a height of at least 0.5 mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align is one of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} takes a text in quotes, such as "{}"</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is not a field of the header outside its bill of material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is [left, top, width, height] in mm, at least 1 wide and high</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit = ["ID13000"]</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is written as {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is not one of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>{}: a mapping needs the frame that it was made for; give --frame too</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>{}: a frame is an SVG or DXF file, and this is neither</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>a frame is an SVG or DXF file, and this is XML with the root {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>its paper is {}; a frame's sides are {} to {} mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>clip-path</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>mask</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-start</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-mid</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-end</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the style rule '{}' is not applied</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>entity</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the SVG states neither width and height nor a viewBox, so it has no paper size</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>width</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>height</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>frame-size</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>its size has no unit, and is taken as 96 pixels to the inch</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>line {}: it has too many elements, or one that uses itself</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>{} is not applied</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>fill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>stroke</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a gradient or pattern is printed as flat grey</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a damaged {} is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>{} is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>it uses '{}', which is not in this file</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>editable</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>autofill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the text that tref refers to is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>dy</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>xy</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>href</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a picture that is turned or mirrored is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>, line {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>image</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>an embedded picture is drawn only if it is a PNG or JPEG</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>it has a damaged url(), which is not read</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>it refers to '{}', which is outside the file and is not read</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>line</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>rect</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>polygon</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>end mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>ball mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>bullnose mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>dovetail mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>t-slot mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>thread mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>drill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>centre drill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>countersink</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>counterbore</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>reamer</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>boring tool</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tap</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>bull nose end mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>face mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tapered mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>slot mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Entry {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Feeds and speeds are left out: a programme states its own.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it is not a Fusion tool library: the archive holds no tools.json</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>the archive is damaged or has a password; export it from Fusion again</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it unpacks to more than {} MB</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>line {}: it is not a Fusion tool library in JSON: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it is not a Fusion tool library: it has no list of tools under "data"</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its "{}" is not what Fusion writes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its {} must be a number of 0 or more, not {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its unit {} is not millimeters or inches</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it has no unit</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it does not say what type of tool it is</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Kerfline has no cutter of the type '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>geometry</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it gives no diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>post-process</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Overall length without the holder {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its HAND must be true or false, not {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its teeth are taken as a plain cylinder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>upper-radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its inserts are taken as one straight flank up to the flute length.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its pilot is left out: it is taken as one point of the full diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tip-diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>The flat of {} at its tip is taken as a sharp point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It gives no point angle, so the usual one is assumed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>a chamfer mill needs a taper angle TA between 0° and 90°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>A pointed chamfer mill is listed as a countersink, which has its shape.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It is taken as a tapered mill with a tip of {}, whose flutes end with the cone.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shoulder-length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>inf</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shoulder-diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shaft</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its shank has steps from {} to {}. The widest is taken all the way from the flutes to the holder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>holder</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It has no holder, so a holder and the length to the spindle nose are assumed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its holder has steps from {} to {}. The widest is taken all the way.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its length is given as {}, but stick-out and holder add up to {}. The shorter is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its "segments" are not what Fusion writes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>lower-diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>upper-diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/imported.py"/>
<source>{} is skipped: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source># Kerfline's tool library. Sizes are in mm and angles in degrees. Kerfline keeps no other comment.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>line {}: it is not UTF-8 text; save it as UTF-8</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>[[tool]]</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>it is not a tool library in TOML: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool library starts with version = {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool library has no '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>tool</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>each tool is a [[tool]] table</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>name</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>two tools are named '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool has no '{}'; it may have {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>{} must be a single value</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>{}: another Kerfline is changing it; try again</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Line {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>T{} on line {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>{}: Line {} has the same tool number.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it is not a LinuxCNC tool table: no line reads like T1 P1 D6 ;end mill</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>A tool table does not say what kind a tool is. Choose the kind of each.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>A tool table gives no flute length, shank or holder. They are assumed until you enter them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>The Z offsets are kept in the notes, and are not taken as lengths.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>{} is not an entry of a tool table, such as T1 or D6.5</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it has {} twice</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it has no tool number</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it is a lathe tool</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>its D is negative, so it is a wear offset and not a diameter</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Check that {} mm is its diameter and not a wear offset.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Z offset {} mm in the tool table</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Its Z offset is negative, so it is not taken as its length.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Its offset in {} is left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>knot</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>weight</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>point</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>vector</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>spine</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>color</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/diff_keys.py"/>
<source>Switch</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/diff_keys.py"/>
<source>{} unit</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>Scene</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is used before its DEF.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>missing-reference</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>no node has the DEF name {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} uses {}, which is a {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} has no field {}, so it has no effect; did you mean {}?</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{}: the commas in {} do not part whole values; they were read as decimal.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is not a list of numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} needs {} numbers, not {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is not a list of whole numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>this X3D file has no Scene</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>line {}: the unit's conversionFactor is not a number</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>The file's unit is {} m; coordinates are shown as they stand.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>The file has more than one Scene; only the first is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>Entities are not expanded, so what they hold is not drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>auto</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>is not drawn:</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>it holds lines</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/btlx/assembly/building.py"/>
<source>It holds no parts, so its processings cut nothing. Check whether parts are missing from the export.</source>
<translation>Es enthält keine Bauteile, daher schneiden seine Bearbeitungen nichts. Prüfen Sie, ob im Export Bauteile fehlen.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/building.py"/>
<source>The file does not say where some parts stand, so they are laid out side by side, once each. That does not change their cuts.</source>
<translation>Die Datei sagt bei einigen Bauteilen nicht, wo sie stehen; sie werden daher je einmal nebeneinander ausgelegt. An ihren Bearbeitungen ändert das nichts.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/building.py"/>
<source>Its position cannot be used, so it is drawn once, beside the other parts.</source>
<translation>Seine Position ist nicht verwendbar, daher wird es einmal neben den anderen Bauteilen dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/building.py"/>
<source>The processings of the wall or layer that holds this piece leave nothing of it. Check their positions.</source>
<translation>Die Bearbeitungen der Wand oder Schicht, zu der dieses Stück gehört, lassen nichts davon übrig. Prüfen Sie ihre Lage.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>envelope</source>
<translation>Hülle</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>enveloppe</source>
<translation>enveloppe</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>Priority</source>
<translation>Priorität</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>Comment</source>
<translation>Kommentar</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>{} is not drawn: {}.</source>
<translation>{} wird nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>Its material marks it as an envelope and not as timber, so it is drawn see-through.</source>
<translation>Das Material weist es als Hüllkörper aus und nicht als Holz, daher wird es durchsichtig dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The file places {} once, but gives its quantity as {}. Check how many to make.</source>
<translation>Die Datei platziert {} einmal, nennt als Stückzahl aber {}. Prüfen Sie, wie viele zu fertigen sind.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The file places {} in {} positions, but gives its quantity as {}. Check how many to make.</source>
<translation>Die Datei platziert {} an {} Stellen, nennt als Stückzahl aber {}. Prüfen Sie, wie viele zu fertigen sind.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The exporter's own model of it is not drawn: {}.</source>
<translation>Das mitgelieferte Modell wird nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The camber is not drawn: {}.</source>
<translation>Die Überhöhung wird nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The exporter's own model of the part is not closed, so it has no volume to compare with the part's. That does not change the cut.</source>
<translation>Das mitgelieferte Modell des Bauteils ist nicht geschlossen und hat daher kein Volumen zum Vergleich. An der Bearbeitung ändert das nichts.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>The exporter's own model of the part has {} of the volume that the processings leave. Show both solids under Properties &gt; Options to see where they differ.</source>
<translation>Das mitgelieferte Modell des Bauteils hat {} des Volumens, das die Bearbeitungen übrig lassen. Zeigen Sie unter Eigenschaften &gt; Optionen beide Körper an, um die Unterschiede zu sehen.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/component.py"/>
<source>This piece is not drawn in place: {}.</source>
<translation>Dieses Stück wird nicht an seinem Platz dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>Rawpart</source>
<translation>Rohteil</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>This piece has the same identifier (GUID) as a piece of {}. A wall or rawpart that asks for it gets that other piece. Export the file again with an identifier for each.</source>
<translation>Dieses Stück hat dieselbe Kennung (GUID) wie ein Stück von {}. Eine Wand oder ein Rohteil, das danach fragt, erhält das andere Stück. Exportieren Sie die Datei erneut mit einer eigenen Kennung für jedes.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>No {} in the file has the identifier {}, so one is missing from {}. Check that the export is complete.</source>
<translation>Kein Eintrag der Art {} in der Datei hat die Kennung {}, daher fehlt einer in {}. Prüfen Sie, ob der Export vollständig ist.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>This {} holds itself or nests over {} deep, so it is left out.</source>
<translation>{} enthält sich selbst oder ist tiefer als {} verschachtelt und wird daher weggelassen.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>The element has no layer 0, which is the frame. Check the numbers of its layers.</source>
<translation>Das Element hat keine Schicht 0, also kein Ständerwerk. Prüfen Sie die Nummern seiner Schichten.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>Two of its layers have one number. Renumber one, so that the machine can tell them apart.</source>
<translation>Zwei seiner Schichten haben dieselbe Nummer. Nummerieren Sie eine um, damit die Maschine sie unterscheiden kann.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>The reference places nothing: {}.</source>
<translation>Der Verweis platziert nichts: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/members.py"/>
<source>The file gives {} two different places: its own, which is drawn, and one in {}. Check which one your machine goes by.</source>
<translation>Die Datei nennt für {} zwei verschiedene Orte: den eigenen, der dargestellt wird, und einen in {}. Prüfen Sie, nach welchem sich Ihre Maschine richtet.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>cut-apart</source>
<translation>cut-apart</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>too-short</source>
<translation>too-short</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>nothing-left</source>
<translation>nothing-left</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>No rawpart holds {}, though others are nested. Check whether it is cut elsewhere.</source>
<translation>Kein Rohteil enthält {}, obwohl andere verschachtelt sind. Prüfen Sie, ob es anderswo zugeschnitten wird.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>The rawparts yield {} of {}, but its quantity is {}. Check whether it is nested twice.</source>
<translation>Die Rohteile ergeben {} Stück von {}, die Stückzahl ist aber {}. Prüfen Sie, ob es doppelt verschachtelt ist.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>The rawparts yield {} of {}, but its quantity is {}. Check whether it is missing from a rawpart.</source>
<translation>Die Rohteile ergeben {} Stück von {}, die Stückzahl ist aber {}. Prüfen Sie, ob es in einem Rohteil fehlt.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>The processings of {}</source>
<translation>Die Bearbeitungen von {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>{} leave nothing of {}. Check the nesting.</source>
<translation>{} lassen von {} nichts übrig. Prüfen Sie die Verschachtelung.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>{} cut {} into {} pieces. Check the nesting.</source>
<translation>{} zerteilen {} in {} Stücke. Prüfen Sie die Verschachtelung.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>{} take {} mm off the length of {}. Check the nesting.</source>
<translation>{0} kürzen {2} um {1} mm. Prüfen Sie die Verschachtelung.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>sticks out of {} by {} mm</source>
<translation>ragt aus {} um {} mm heraus</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>reaches past the outline of {}, or over an opening in it, by {}</source>
<translation>reicht über den Umriss von {} oder über eine Öffnung darin hinaus, um {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/nesting.py"/>
<source>{}{} {}, so it cannot be cut whole. Nest it again.</source>
<translation>{}{} {} und lässt sich daher nicht ganz ausschneiden. Verschachteln Sie es neu.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>two pieces of {}</source>
<translation>zwei Stücke von {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>{} and {}</source>
<translation>{} und {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>{}{} overlap by {}</source>
<translation>{}{} durchdringen sich um {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>in {}</source>
<translation>in {}</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>, which the rounding of their axes explains. Nothing needs to be done.</source>
<translation>, was sich durch die Rundung ihrer Achsen erklärt. Es ist nichts zu tun.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>tight-fit</source>
<translation>tight-fit</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>, so they cannot both be cut from it. Nest them again.</source>
<translation>, daher lassen sich nicht beide daraus schneiden. Verschachteln Sie sie neu.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>, so they will not fit together. Check their joint.</source>
<translation>, daher passen sie nicht zusammen. Prüfen Sie ihre Verbindung.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>overlap</source>
<translation>Durchdringung</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>{} litres</source>
<translation>{} Liter</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>{} pieces stand in heaps at one place; they are not checked for overlaps.</source>
<translation>{} Stücke liegen gehäuft an einer Stelle; sie werden nicht auf Durchdringungen geprüft.</translation>
</message>
<message>
<location filename="../../model/btlx/assembly/overlaps.py"/>
<source>Too many parts meet to check them all for overlaps; some may be missed.</source>
<translation>Es treffen zu viele Bauteile aufeinander, um alle auf Durchdringungen zu prüfen; einige können übersehen werden.</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Processings</source>
<translation>Bearbeitungen</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Tool {}</source>
<translation>Werkzeug {}</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>{} (no tool named)</source>
<translation>{} (kein Werkzeug genannt)</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Layer {}</source>
<translation>Schicht {}</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>{}, in {} placements</source>
<translation>{}, in {} Platzierungen</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Yield</source>
<translation>Ausbeute</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>The file has no rawparts, so the assembly is shown.</source>
<translation>Die Datei hat keine Rohteile, daher wird der Zusammenbau gezeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>The file has no model of it from the exporter, so the computed solid is shown.</source>
<translation>Die Datei enthält dafür kein mitgeliefertes Modell, daher wird der berechnete Körper gezeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Process</source>
<translation>Ausführen</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Whether the machine works this segment; it does if not stated.</source>
<translation>Ob die Maschine dieses Segment bearbeitet; ohne Angabe tut sie es.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Where the segment ends, on the reference side.</source>
<translation>Wo das Segment endet, auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>The {} coordinate.</source>
<translation>Die Koordinate {}.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>The weight.</source>
<translation>Das Gewicht.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Knots{}</source>
<translation>Knoten{}</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>The knot vector.</source>
<translation>Der Knotenvektor.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Spline</source>
<translation>Spline</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Degree{}</source>
<translation>Grad{}</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>The spline's degree.</source>
<translation>Der Grad des Splines.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Count{}</source>
<translation>Anzahl{}</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>How many control points.</source>
<translation>Wie viele Kontrollpunkte.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Where the contour starts, on the reference side.</source>
<translation>Wo die Kontur beginnt, auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>Any point between its ends.</source>
<translation>Ein beliebiger Punkt zwischen den Enden.</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>its contour needs a start point and a segment</source>
<translation>die Kontur braucht einen Startpunkt und ein Segment</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>a spline lists {} control points but counts {}</source>
<translation>ein Spline führt {} Kontrollpunkte auf, zählt aber {}</translation>
</message>
<message>
<location filename="../../model/btlx/contours/path.py"/>
<source>a spline does not begin where the segment before it ends</source>
<translation>ein Spline beginnt nicht dort, wo das vorige Segment endet</translation>
</message>
<message>
<location filename="../../model/btlx/contours/volumes.py"/>
<source>its contour crosses itself or encloses nothing</source>
<translation>die Kontur kreuzt sich selbst oder umschließt nichts</translation>
</message>
<message>
<location filename="../../model/btlx/contours/volumes.py"/>
<source>its inclined walls run into each other</source>
<translation>die geneigten Wände laufen ineinander</translation>
</message>
<message>
<location filename="../../model/btlx/contours/wall.py"/>
<source>its contour has no length on the reference side</source>
<translation>die Kontur hat auf der Bezugsseite keine Länge</translation>
</message>
<message>
<location filename="../../model/btlx/contours/wall.py"/>
<source>its two contours have {} and {} segments; they must match</source>
<translation>die beiden Konturen haben {} und {} Segmente; die Zahl muss gleich sein</translation>
</message>
<message>
<location filename="../../model/btlx/contours/wall.py"/>
<source>one of its two contours must lie deeper than the other all along</source>
<translation>eine der beiden Konturen muss überall tiefer liegen als die andere</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/contours.py"/>
<source>Thickness</source>
<translation>Dicke</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/contours.py"/>
<source>Inclination</source>
<translation>Neigung</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/contours.py"/>
<source>Bottom</source>
<translation>Unten</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Angle{}</source>
<translation>Winkel{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Inclination{}</source>
<translation>Neigung{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Normal{}{}</source>
<translation>Normal{}{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Ref</source>
<translation>Ref</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Opp</source>
<translation>Opp</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Inclination{}Side</source>
<translation>Inclination{}Side</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Start</source>
<translation>Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>End</source>
<translation>Ende</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Edge</source>
<translation>Kante</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Angle{}{}{}</source>
<translation>Angle{}{}{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Angle</source>
<translation>Winkel</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Back</source>
<translation>Hinten</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/cuts.py"/>
<source>Bevel</source>
<translation>Schräge</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/joints.py"/>
<source>{}Height</source>
<translation>{}Height</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/joints.py"/>
<source>{}Width</source>
<translation>{}Width</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/joints.py"/>
<source>Tenon</source>
<translation>Zapfen</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/joints.py"/>
<source>Mortise</source>
<translation>Zapfenloch</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/logs.py"/>
<source>Depth{}</source>
<translation>Tiefe{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/logs.py"/>
<source>Length{}</source>
<translation>Länge{}</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/logs.py"/>
<source>Slope</source>
<translation>Steigung</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/logs.py"/>
<source>Radius</source>
<translation>Radius</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/notches.py"/>
<source>Front</source>
<translation>Vorn</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/profiles.py"/>
<source>Camber</source>
<translation>Überhöhung</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/profiles.py"/>
<source>Displacement</source>
<translation>Versatz</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/selected_node.py"/>
<source>Chamfer</source>
<translation>Fase</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/selected_node.py"/>
<source>Planing</source>
<translation>Hobeln</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/selected_node.py"/>
<source>Side</source>
<translation>Seite</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/selected_node.py"/>
<source>Plane</source>
<translation>Ebene</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/selected_node.py"/>
<source>raise</source>
<translation>raise</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/tenons.py"/>
<source>House</source>
<translation>Zapfenbrust</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/tenons.py"/>
<source>Rotation</source>
<translation>Drehung</translation>
</message>
<message>
<location filename="../../model/btlx/dimensions/tenons.py"/>
<source>Offset</source>
<translation>Abstand</translation>
</message>
<message>
<location filename="../../model/btlx/display/highlight.py"/>
<source>Surface</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>View</source>
<translation>Ansicht</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Layout</source>
<translation>Anordnung</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>The parts as assembled, or as nested in their rawparts.</source>
<translation>Die Bauteile im Zusammenbau oder verschachtelt in ihren Rohteilen.</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>assembly</source>
<translation>Zusammenbau</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>nesting</source>
<translation>Verschachtelung</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>solids</source>
<translation>Körper</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Solids</source>
<translation>Körper</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>What the processings give, the exporter's Shape, or both.</source>
<translation>Was die Bearbeitungen ergeben, der mitgelieferte Körper (Shape) oder beide.</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>computed</source>
<translation>berechnet</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>shape</source>
<translation>Form</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>both</source>
<translation>beide</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>colours</source>
<translation>Farben</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Colours</source>
<translation>Farben</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Timber tinted with each part's Colour, plain, or that Colour.</source>
<translation>Holz mit der Farbe des Bauteils getönt, ungetönt oder ganz in dieser Farbe.</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>camber</source>
<translation>Überhöhung</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Bends the parts that have a Camber.</source>
<translation>Biegt die Bauteile, die eine Überhöhung haben.</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Overlaps</source>
<translation>Durchdringungen</translation>
</message>
<message>
<location filename="../../model/btlx/display/scene.py"/>
<source>Shows the wood that parts share in red, and the parts see-through.</source>
<translation>Zeigt das Holz, das sich Bauteile teilen, rot und die Bauteile durchsichtig.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>Apertures</source>
<translation>Öffnungen</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>How much is planed off.</source>
<translation>Wie viel abgehobelt wird.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>The plaster's thickness.</source>
<translation>Die Dicke des Putzes.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>For{}</source>
<translation>For{}</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>This kind of work keeps out.</source>
<translation>Diese Art der Bearbeitung bleibt draußen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/areas.py"/>
<source>its contour encloses nothing</source>
<translation>die Kontur umschließt nichts</translation>
</message>
<message>
<location filename="../../model/btlx/processings/chamfer_and_planing.py"/>
<source>Chamfer exit angle</source>
<translation>Auslaufwinkel der Fase</translation>
</message>
<message>
<location filename="../../model/btlx/processings/chamfer_and_planing.py"/>
<source>Between an angular exit and the chamfer's face.</source>
<translation>Zwischen einem eckigen Auslauf und der Fasenfläche.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/chamfer_and_planing.py"/>
<source>it names no edge</source>
<translation>es ist keine Kante genannt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/chamfer_and_planing.py"/>
<source>it names no side</source>
<translation>es ist keine Seite genannt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>automatic noPassOver passOverStart passOverEnd passOverAll</source>
<translation>automatic noPassOver passOverStart passOverEnd passOverAll</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Leans the wall to the left going down; the contour's if not stated.</source>
<translation>Neigt die Wand nach unten hin nach links; ohne Angabe gilt der Wert der Kontur.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Recess</source>
<translation>Eckenausräumung</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Whether the tool may run past the segment's ends.</source>
<translation>Ob das Werkzeug über die Enden des Segments hinausfahren darf.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>The wall stands; else a cleared area runs out here.</source>
<translation>Die Wand bleibt stehen; sonst läuft eine ausgeräumte Fläche hier aus.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>The cut stops at Depth; else it goes through.</source>
<translation>Der Schnitt endet bei der Tiefe; sonst geht er durch.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Size</source>
<translation>Größe</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Measured from the contour's own level.</source>
<translation>Gemessen von der Höhe der Kontur selbst.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Leans the wall to the left of travel as it goes down.</source>
<translation>Neigt die Wand nach unten hin zur linken Seite der Fahrtrichtung.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Top</source>
<translation>Oben</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Clears the enclosed area; else only the tool's track.</source>
<translation>Räumt die umschlossene Fläche aus; sonst nur die Spur des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>None of its segments is processed.</source>
<translation>Keines der Segmente wird bearbeitet.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>it has neither a contour nor a whole pair of contours</source>
<translation>es gibt weder eine Kontur noch ein vollständiges Konturpaar</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>BTLx 1 cannot say if the wood above a sunk contour stays; it is drawn as a groove in the edge. Check how your machine cuts it.</source>
<translation>BTLx 1 kann nicht angeben, ob das Holz über einer versenkten Kontur stehen bleibt; sie wird als Nut in der Kante dargestellt. Prüfen Sie, wie Ihre Maschine sie schneidet.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>Its positive Z is taken to be above the wood; the cut starts there.</source>
<translation>Positives Z gilt als oberhalb des Holzes; der Schnitt beginnt dort.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/contours.py"/>
<source>The area is drawn up to the contour; a centred tool takes its radius more.</source>
<translation>Die Fläche wird bis zur Kontur dargestellt; ein mittig geführtes Werkzeug nimmt um seinen Radius mehr weg.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/drilling.py"/>
<source>The hole stops at Depth; else it goes through.</source>
<translation>Die Bohrung endet bei der Tiefe; sonst geht sie durch.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/end_cuts.py"/>
<source>one of its normals is zero</source>
<translation>eine der Normalen ist null</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>From one fastener to the next.</source>
<translation>Von einem Verbindungsmittel zum nächsten.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>segment part grain</source>
<translation>segment part grain</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>What CrampAngle is measured from; else the segment.</source>
<translation>Wovon der Klammerwinkel gemessen wird; sonst vom Segment.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>The crown's direction, anticlockwise.</source>
<translation>Die Richtung des Klammerrückens, gegen den Uhrzeigersinn.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>The screws' diameter.</source>
<translation>Der Durchmesser der Schrauben.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>It gives no spacing, so only its ends are marked. Enter the spacing.</source>
<translation>Es ist kein Abstand angegeben, daher sind nur die Enden markiert. Geben Sie den Abstand ein.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/fasteners.py"/>
<source>its spacing must give from 1 to {} fasteners on a segment</source>
<translation>der Abstand muss 1 bis {} Verbindungsmittel je Segment ergeben</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>it has no surface</source>
<translation>es gibt keine Fläche</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>The standard does not say how far it clears; drawn as all the wood {} its U × V side.</source>
<translation>Die Norm sagt nicht, wie weit ausgeräumt wird; dargestellt ist alles Holz {} der Seite U × V.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>along the side's {} axis on</source>
<translation>entlang der Achse {} der Seite, auf</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>xyz</source>
<translation>xyz</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>square to</source>
<translation>rechtwinklig zu</translation>
</message>
<message>
<location filename="../../model/btlx/processings/free_surface.py"/>
<source>its patch folds over, so no one direction clears it</source>
<translation>die Fläche ist umgeschlagen, sodass keine einzelne Richtung sie freiräumt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>Connector</source>
<translation>Verbinder</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>The vendor's name for it.</source>
<translation>Der Name beim Hersteller.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>Value</source>
<translation>Wert</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>Its value, if a number.</source>
<translation>Der Wert, wenn es eine Zahl ist.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>Its value, if text.</source>
<translation>Der Wert, wenn es Text ist.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>The product.</source>
<translation>Das Produkt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>A variant's shape is known only to its machine; it is not drawn, and is kept on saving.</source>
<translation>Die Form einer Variante kennt nur ihre Maschine; sie wird nicht dargestellt und bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>From one insertion to the next; 0 for the segment's ends only.</source>
<translation>Von einer Einfügung zur nächsten; 0 nur für die Enden des Segments.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>No insertion comes nearer than this to the segment's end.</source>
<translation>Keine Einfügung kommt dem Ende des Segments näher als dieser Wert.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>There is an insertion at the segment's start.</source>
<translation>Am Anfang des Segments wird eingefügt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>There is an insertion at the segment's end.</source>
<translation>Am Ende des Segments wird eingefügt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>Each pattern's position is taken from its node, with x along the contour; the schema does not say.</source>
<translation>Die Position jedes Musters gilt ab seinem Knoten, mit x entlang der Kontur; das Schema legt es nicht fest.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/groups.py"/>
<source>it has more than {} insertions</source>
<translation>es gibt mehr als {} Einfügungen</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The neck's width on the reference side.</source>
<translation>Die Breite des Halses auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The neck's length.</source>
<translation>Die Länge des Halses.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The head's width at the neck, on the reference side.</source>
<translation>Die Breite des Kopfs am Hals, auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The head's length.</source>
<translation>Die Länge des Kopfs.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The head's width at its tip, on the reference side.</source>
<translation>Die Breite des Kopfs an der Spitze, auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>How far each flank leans in towards the bottom.</source>
<translation>Wie weit sich jede Flanke zum Grund hin nach innen neigt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The width of the flat between the bottom's two arcs.</source>
<translation>Die Breite der ebenen Fläche zwischen den beiden Bögen am Grund.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>From the opposite side up to the neck's bottom.</source>
<translation>Von der Gegenseite bis zur Unterseite des Halses.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The tenon's part rests on a ledge of the mortise's.</source>
<translation>Das Bauteil mit dem Zapfen liegt auf einem Auflager des Bauteils mit dem Zapfenloch.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>From the neck's bottom down to the ledge.</source>
<translation>Von der Unterseite des Halses bis zum Auflager.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The ledge's length along the part.</source>
<translation>Die Länge des Auflagers entlang des Bauteils.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>the lap offset is larger than the offset, which puts the ledge outside the part</source>
<translation>der Abstand des Auflagers ist größer als das Holz unter dem Hals, wodurch das Auflager außerhalb des Bauteils liegt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>the offset is as large as the part is thick, which leaves no neck</source>
<translation>der Abstand ist so groß wie die Dicke des Bauteils, sodass kein Hals bleibt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>the neck's width and the cone angle leave the neck's bottom narrower than its flat</source>
<translation>Halsbreite und Konuswinkel machen die Unterseite des Halses schmaler als ihre ebene Fläche</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>the head is too narrow to have a bottom</source>
<translation>der Kopf ist zu schmal für eine Unterseite</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>On a user plane it is taken to trim the whole part, with the offset from the face below.</source>
<translation>Auf einer Benutzerebene wird angenommen, dass das ganze Bauteil beschnitten wird, mit dem Abstand ab der Fläche darunter.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/japanese.py"/>
<source>The head is too narrow for the flat in its bottom; its corners are drawn sharp there.</source>
<translation>Der Kopf ist für die ebene Fläche an seiner Unterseite zu schmal; seine Ecken werden dort scharf dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>The front and back walls run parallel to the reference edge.</source>
<translation>Die vordere und die hintere Wand laufen parallel zur Bezugskante.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>Otherwise, their angle to the first wall, measured in the floor.</source>
<translation>Andernfalls ihr Winkel zur ersten Wand, gemessen im Grund.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>The front and back walls stand square to the reference side.</source>
<translation>Die vordere und die hintere Wand stehen rechtwinklig zur Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>Otherwise, the front wall's angle to the floor.</source>
<translation>Andernfalls der Winkel der vorderen Wand zum Grund.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>The depth is taken at the foot of the front wall. The standard shows it only where that wall is parallel to the front side; taken there, it would move the floor by {} mm.</source>
<translation>Die Tiefe gilt am Fuß der vorderen Wand. Die Norm zeigt sie nur dort, wo diese Wand parallel zur Vorderseite ist; dort gemessen, verschöbe sich der Grund um {} mm.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>The front and back walls are taken to meet the floor parallel to the front side.</source>
<translation>Es wird angenommen, dass die vordere und die hintere Wand parallel zur Vorderseite auf den Grund treffen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/lap.py"/>
<source>Only the lead angle is parallel. {}</source>
<translation>Nur der Wandwinkel ist parallel. {}</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>it cannot have both a Frosch and a Klingschrot</source>
<translation>Frosch und Klingschrot sind nicht zugleich möglich</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>across</source>
<translation>quer</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>along</source>
<translation>längs</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>The standard has no figure of the straight shape; its faces are drawn sloping only {} the log.</source>
<translation>Die Norm hat kein Bild der geraden Form; die Flächen werden nur {} zum Balken geneigt dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>no face can have so steep a slope both along and across the log at this angle</source>
<translation>keine Fläche kann bei diesem Winkel längs und quer zum Balken so steil sein</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>The slope is taken as the cutter's angle. The standard also shows it as the angle of the tail's edges, which would move a corner by {} mm.</source>
<translation>Die Steigung gilt als Winkel des Fräsers. Die Norm zeigt sie auch als Winkel der Zinkenkanten, was eine Ecke um {} mm verschöbe.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>its Klingschrot needs an arc length above zero and no greater than its radius</source>
<translation>der Klingschrot braucht eine Bogenlänge über null, die nicht größer ist als sein Radius</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>its Frosch needs a depth, and a width less than the tail's length and width</source>
<translation>der Frosch braucht eine Tiefe und eine Breite, die kleiner ist als Länge und Breite des Zinkens</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>The standard shows a Frosch only at a square corner; it is drawn skewed with the tail.</source>
<translation>Die Norm zeigt einen Frosch nur an einer rechtwinkligen Ecke; er wird schräg wie der Zinken dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>The Frosch's seats are drawn twice the height from the start depth, where the crossing logs lie.</source>
<translation>Die Auflager des Froschs werden in doppelter Höhe ab der Starttiefe dargestellt, wo die kreuzenden Balken liegen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_dovetails.py"/>
<source>The lower shoulder is drawn leaning from the tail's two heights below the start depth, to fit a like log.</source>
<translation>Die untere Brüstung wird ab den beiden Höhen des Zinkens unter der Starttiefe geneigt dargestellt, passend zu einem gleichen Balken.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>Log hole diameter</source>
<translation>Lochdurchmesser im Blockbau</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>The hole through a LogHouseJoint.</source>
<translation>Das Loch durch eine Blockhausverbindung.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>Between the walls and the reference edge.</source>
<translation>Zwischen den Wänden und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>reference edge</source>
<translation>Bezugskante</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>opposite edge</source>
<translation>Gegenkante</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>reference side</source>
<translation>Bezugsseite</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>opposite side</source>
<translation>Gegenseite</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>its floor has no size: its length and the side's width must be above zero</source>
<translation>der Grund hat keine Größe: Länge und Seitenbreite müssen größer als null sein</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>The hole is drawn through the middle of the joint.</source>
<translation>Das Loch wird durch die Mitte der Verbindung dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>its side laps are limited, but have no depth</source>
<translation>die Seitenblätter sind begrenzt, haben aber keine Tiefe</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>The arc at the {} of the reference edge does not reach its wall, which is drawn flat.</source>
<translation>Der Bogen am {} der Bezugskante erreicht seine Wand nicht, die daher eben dargestellt wird.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/log_house.py"/>
<source>The arc at the {} of the opposite edge does not reach its wall, which is drawn flat.</source>
<translation>Der Bogen am {} der Gegenkante erreicht seine Wand nicht, die daher eben dargestellt wird.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>Text height</source>
<translation>Texthöhe</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>The capitals of a Text with TextHeightAuto.</source>
<translation>Die Großbuchstaben eines Texts mit automatischer Höhe.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>The reference point's distance from the reference edge.</source>
<translation>Der Abstand des Bezugspunkts von der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>A square marking needs an end; it is drawn as long as its length says.</source>
<translation>Eine rechtwinklige Markierung braucht ein Ende; sie wird mit der angegebenen Länge dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>The mark lies wholly beside the part. Check its position and its side.</source>
<translation>Die Markierung liegt ganz neben dem Bauteil. Prüfen Sie Lage und Seite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>its text height must be above zero</source>
<translation>die Texthöhe muss größer als null sein</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>and more</source>
<translation>und weitere</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>The font lacks {}{}; a box stands for each.</source>
<translation>In der Schriftart fehlt {}{}; für jedes Zeichen steht ein Kästchen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/marks.py"/>
<source>Right-to-left text is drawn letter by letter, unjoined.</source>
<translation>Von rechts nach links laufender Text wird Buchstabe für Buchstabe und unverbunden dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/mortises.py"/>
<source>The tilt along its length; below 90 the floor moves back past the start.</source>
<translation>Die Neigung in Längsrichtung; unter 90 rückt der Grund hinter den Anfang zurück.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/mortises.py"/>
<source>The tilt across its length; below 90 the floor moves to the left.</source>
<translation>Die Neigung in Querrichtung; unter 90 rückt der Grund nach links.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/mortises.py"/>
<source>The depth of the reference point: the middle of the mouth's first end.</source>
<translation>Die Tiefe des Bezugspunkts: die Mitte des ersten Endes der Öffnung.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/mortises.py"/>
<source>From the reference edge to the centre line, anticlockwise.</source>
<translation>Von der Bezugskante zur Mittellinie, gegen den Uhrzeigersinn.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/mortises.py"/>
<source>From the reference point to the floor, square to the floor.</source>
<translation>Vom Bezugspunkt zum Grund, rechtwinklig zum Grund.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/pocket.py"/>
<source>Between the floor and the {} wall; above 90 the pocket flares.</source>
<translation>Zwischen dem Grund und der Wand ({}); über 90 weitet sich die Tasche.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Premill</source>
<translation>Vorfräsen</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>round angular</source>
<translation>round angular</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>angular</source>
<translation>eckig</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Where the curve ends: the cutter's round, or a corner.</source>
<translation>Wo die Kurve endet: in der Rundung des Fräsers oder in einer Ecke.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The second arc ends in the wood; a straight face leads out.</source>
<translation>Der zweite Bogen endet im Holz; eine gerade Fläche führt hinaus.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The standard has no figure of the concave form; it is the convex one, mirrored at its depth.</source>
<translation>Die Norm hat kein Bild der konkaven Form; sie ist die konvexe, an ihrer Tiefe gespiegelt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Max</source>
<translation>Max</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Min</source>
<translation>Min</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>its length is 0</source>
<translation>die Länge ist 0</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>its greatest depth must exceed its least depth and its start depth, and its end depth must not be below its least depth</source>
<translation>die größte Tiefe muss größer sein als die kleinste Tiefe und die Starttiefe, und die Endtiefe darf nicht kleiner sein als die kleinste Tiefe</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The file does not size the run-out; it is square to the curve, or upright.</source>
<translation>Die Datei bemaßt den Auslauf nicht; er steht rechtwinklig zur Kurve oder senkrecht.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>its curve is shorter than the cutter's radius</source>
<translation>die Kurve ist kürzer als der Fräserradius</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>its length and camber must be above zero</source>
<translation>Länge und Stich müssen größer als null sein</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The length of the level step.</source>
<translation>Die Länge der waagerechten Stufe.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The rise that follows that step.</source>
<translation>Der Anstieg nach dieser Stufe.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The arc's radius.</source>
<translation>Der Radius des Bogens.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Segment</source>
<translation>Segment</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The arc's extent along the part.</source>
<translation>Die Ausdehnung des Bogens entlang des Bauteils.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>How far it rises.</source>
<translation>Wie weit er ansteigt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Its greatest distance from its chord.</source>
<translation>Sein größter Abstand von der Sehne.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>convex concave</source>
<translation>convex concave</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>convex</source>
<translation>konvex</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>Convex cuts a hollow; concave leaves a bulge.</source>
<translation>Konvex schneidet eine Hohlkehle; konkav lässt einen Wulst stehen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The level stretch before the arc.</source>
<translation>Das waagerechte Stück vor dem Bogen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>it has no first arc</source>
<translation>der erste Bogen fehlt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>The wood beyond the profile's tip is drawn as cut off.</source>
<translation>Das Holz jenseits der Profilspitze wird als abgeschnitten dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/profiles.py"/>
<source>its {} is neither a quarter arc nor a segment</source>
<translation>{} ist weder ein Viertelbogen noch ein Segment</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Nail hole diameter</source>
<translation>Durchmesser des Nagellochs</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Of the hole for a rafter's nail.</source>
<translation>Des Lochs für den Sparrennagel.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Nail hole setback</source>
<translation>Abstand des Nagellochs</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Along a rafter's seat, from its corner to the nail hole.</source>
<translation>Entlang des Sparrenauflagers, von seiner Ecke bis zum Nagelloch.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>A hole for the rafter's nail is drilled through the seat.</source>
<translation>Durch das Auflager wird ein Loch für den Sparrennagel gebohrt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>The depth of the notch's corner at the reference point.</source>
<translation>Die Tiefe der Kervenecke am Bezugspunkt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>{}Limited</source>
<translation>{}Limited</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>The notch stops at {}; else it runs out.</source>
<translation>Die Kerve endet bei {}; sonst läuft sie aus.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>it has no width, and starts beyond the opposite edge</source>
<translation>es hat keine Breite und beginnt jenseits der Gegenkante</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Inclination1 and Inclination2 are equal, so it has no opening</source>
<translation>Inclination1 und Inclination2 sind gleich, daher gibt es keine Öffnung</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Its width is zero; it is taken to reach the opposite edge.</source>
<translation>Die Breite ist null; es wird angenommen, dass die Bearbeitung bis zur Gegenkante reicht.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Inclination1 exceeds Inclination2; the wedge between them is cut.</source>
<translation>Inclination1 ist größer als Inclination2; der Keil dazwischen wird ausgeschnitten.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>The back wall is drawn at 180° less the lead angle to the notch's corner line, as in one of the standard's figures; another has it at the lead angle.</source>
<translation>Die hintere Wand wird unter 180° minus Wandwinkel zur Ecklinie der Kerve dargestellt, wie in einem Bild der Norm; ein anderes zeigt sie unter dem Wandwinkel.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>Its inclination is above 90°; the seat is drawn rising backwards.</source>
<translation>Die Neigung liegt über 90°; das Auflager wird nach hinten ansteigend dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/rafter_notches.py"/>
<source>The plates' inner faces do not meet; each is drawn up to the reference point.</source>
<translation>Die Innenflächen der Pfetten treffen sich nicht; jede wird bis zum Bezugspunkt dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/ridge_valley.py"/>
<source>The depth of the line where the two faces meet.</source>
<translation>Die Tiefe der Linie, in der sich die beiden Flächen treffen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/ridge_valley.py"/>
<source>The {} wall's angle in the {} face.</source>
<translation>Der Winkel der Wand ({}) in der Fläche ({}).</translation>
</message>
<message>
<location filename="../../model/btlx/processings/ridge_valley.py"/>
<source>front</source>
<translation>vorn</translation>
</message>
<message>
<location filename="../../model/btlx/processings/ridge_valley.py"/>
<source>back</source>
<translation>hinten</translation>
</message>
<message>
<location filename="../../model/btlx/processings/saw_cuts.py"/>
<source>Between the cut's edge and the reference edge, from the part's start.</source>
<translation>Zwischen der Schnittkante und der Bezugskante, vom Bauteilanfang aus.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/saw_cuts.py"/>
<source>It parts the blank; the piece on the blade's side is taken as the offcut.</source>
<translation>Der Schnitt trennt den Rohling; das Stück auf der Seite des Sägeblatts gilt als Abfall.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/saw_cuts.py"/>
<source>Its depth frees no offcut by itself, so it cuts only its kerf.</source>
<translation>Mit dieser Tiefe löst sich kein Abfallstück, daher entsteht nur die Schnittfuge.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/saw_cuts.py"/>
<source>The blade runs below the cut face; the piece above is still taken as the offcut.</source>
<translation>Das Sägeblatt läuft unter die Schnittfläche; das Stück darüber gilt trotzdem als Abfall.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/saw_cuts.py"/>
<source>It starts inside the blank; the blade's way there is not drawn.</source>
<translation>Der Schnitt beginnt im Rohling; der Weg des Sägeblatts dorthin wird nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>From the tip to the root, along the part.</source>
<translation>Von der Spitze zum Ansatz, entlang des Bauteils.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The height of the shoulder at the root.</source>
<translation>Die Höhe der Brüstung am Ansatz.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>How many bolt holes there are.</source>
<translation>Wie viele Bolzenlöcher es gibt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The first hole's diameter.</source>
<translation>Der Durchmesser des ersten Lochs.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The second hole's diameter.</source>
<translation>Der Durchmesser des zweiten Lochs.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>the depth on one of its two sides is more than the part's thickness</source>
<translation>die Tiefe auf einer der beiden Seiten ist größer als die Bauteildicke</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>A classic scarf follows from its length and lap depth. These values are not used: {}.</source>
<translation>Ein klassisches Hakenblatt ergibt sich aus Länge und Blatttiefe. Diese Werte werden nicht verwendet: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>it has no inclination</source>
<translation>es ist keine Neigung angegeben</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>the lap length puts the hook beyond the tip</source>
<translation>die Blattlänge legt den Haken hinter die Spitze</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>its sloping faces do not fit in the part's thickness</source>
<translation>die schrägen Flächen passen nicht in die Dicke des Bauteils</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>a classic scarf needs a length, and a lap depth less than the part's thickness</source>
<translation>ein klassisches Hakenblatt braucht eine Länge und eine Blatttiefe, die kleiner ist als die Bauteildicke</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>A bolt hole is not drawn: '{}' is 0.</source>
<translation>Ein Bolzenloch wird nicht dargestellt: '{}' ist 0.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>'{}' is {} mm, but the part is only {} mm wide there.</source>
<translation>'{}' ist {} mm, das Bauteil ist dort aber nur {} mm breit.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The file does not place the bolt holes. {}</source>
<translation>Die Datei gibt die Lage der Bolzenlöcher nicht an. {}</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The one hole is drawn halfway along the joint, where it meets that of the other half.</source>
<translation>Das eine Loch wird auf halber Länge der Verbindung dargestellt, wo es auf das der anderen Hälfte trifft.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>One is drawn in the middle of each sloping face, as the standard pictures them.</source>
<translation>In der Mitte jeder schrägen Fläche wird eines dargestellt, wie die Norm sie abbildet.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>They are drawn at the thirds of the joint, as the standard pictures them.</source>
<translation>Sie werden in den Drittelspunkten der Verbindung dargestellt, wie die Norm sie abbildet.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/scarfs.py"/>
<source>The peg hole is not drawn: its diameter is 0.</source>
<translation>Das Holznagelloch wird nicht dargestellt: Sein Durchmesser ist 0.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/slot.py"/>
<source>The standard shows no orientation for a slot in a side; it is drawn as start.</source>
<translation>Die Norm zeigt für einen Schlitz in einer Seite keine Orientierung; er wird wie bei Anfang dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/slot.py"/>
<source>the two angles at its far end must add up to between 0° and 180°</source>
<translation>die beiden Winkel am anderen Ende müssen zusammen zwischen 0° und 180° ergeben</translation>
</message>
<message>
<location filename="../../model/btlx/processings/slot.py"/>
<source>its end walls cross below its mouth</source>
<translation>die Stirnwände kreuzen sich unterhalb der Öffnung</translation>
</message>
<message>
<location filename="../../model/btlx/processings/sphere.py"/>
<source>Sphere run-out angle</source>
<translation>Auslaufwinkel der Kugel</translation>
</message>
<message>
<location filename="../../model/btlx/processings/sphere.py"/>
<source>Between a sphere's surface and the cones that lead out of it.</source>
<translation>Zwischen der Kugelfläche und den Kegeln, die aus ihr herausführen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/sphere.py"/>
<source>its radius and length must be above zero</source>
<translation>Radius und Länge müssen größer als null sein</translation>
</message>
<message>
<location filename="../../model/btlx/processings/sphere.py"/>
<source>its start offset and length together are more than the ball's diameter</source>
<translation>Startabstand und Länge sind zusammen größer als der Kugeldurchmesser</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>A step joint's tenon and mortise end parallel to the notched side (A), or to the step's long face (B).</source>
<translation>Zapfen und Zapfenloch eines Versatzes enden parallel zur ausgeklinkten Seite (A) oder zur langen Fläche des Versatzes (B).</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>Step joint tenon style</source>
<translation>Zapfenform beim Versatz</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>Machine</source>
<translation>Maschine</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>Between the strut and the notched beam.</source>
<translation>Zwischen der Strebe und dem ausgeklinkten Balken.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>How deep the step at the strut's toe goes into the notched beam.</source>
<translation>Wie tief der Stirnversatz in den ausgeklinkten Balken greift.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>How deep the heel goes into the notched beam.</source>
<translation>Wie tief die Ferse in den ausgeklinkten Balken greift.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>double step heel taperedheel</source>
<translation>double step heel taperedheel</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>double</source>
<translation>doppelt</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>Whether toe, heel or both bear.</source>
<translation>Ob Stirn, Ferse oder beide tragen.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>a heel needs a strut that leans</source>
<translation>eine Ferse braucht eine geneigte Strebe</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>the step or the heel is too deep for a strut of this height and inclination</source>
<translation>Stirn oder Ferse ist für eine Strebe dieser Höhe und Neigung zu tief</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>The depth that the joint's shape uses is 0. Check whether another shape is meant.</source>
<translation>Die Tiefe, die diese Versatzform verwendet, ist 0. Prüfen Sie, ob eine andere Form gemeint ist.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>The file leaves the tenon's style to the machine; drawn as {}. Set your machine's under Properties &gt; Options.</source>
<translation>Die Datei überlässt die Zapfenform der Maschine; dargestellt als {}. Stellen Sie die Ihrer Maschine unter Eigenschaften &gt; Optionen ein.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/step_joints.py"/>
<source>its strut height is 0</source>
<translation>die Strebenhöhe ist 0</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>The depth of the reference point: the middle of the root's top end.</source>
<translation>Die Tiefe des Bezugspunkts: die Mitte des oberen Endes am Zapfenansatz.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>Between the shoulder's edge and the reference edge.</source>
<translation>Zwischen der Kante der Brüstung und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>Between the shoulder and the reference side.</source>
<translation>Zwischen der Brüstung und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>Between the centre line and the shoulder's edge, towards the reference edge.</source>
<translation>Zwischen der Mittellinie und der Kante der Brüstung, zur Bezugskante hin.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>How far it stands out, square to the shoulder.</source>
<translation>Wie weit er vorsteht, rechtwinklig zur Brüstung.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>The tip's edges are bevelled.</source>
<translation>Die Kanten der Spitze sind gefast.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>Its {} does not start on the tip of the house; each is drawn where it says.</source>
<translation>{} beginnt nicht auf der Stirn der Zapfenbrust; beide werden dort dargestellt, wo sie angegeben sind.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>Its {} overhangs the house. It is drawn whole, but a machine may cut it back.</source>
<translation>{} steht über die Zapfenbrust hinaus. Dargestellt wird alles, eine Maschine kann es aber zurückschneiden.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>It cuts the shoulder, but leaves no tenon standing. Check its height and its position.</source>
<translation>Die Brüstung wird geschnitten, aber es bleibt kein Zapfen stehen. Prüfen Sie Höhe und Lage.</translation>
</message>
<message>
<location filename="../../model/btlx/processings/tenons.py"/>
<source>The blank ends too soon: the tenon stands only {} mm of its height of {} mm. Check the part's length and the tenon's position.</source>
<translation>Der Rohling endet zu früh: Der Zapfen steht nur {} mm vor, bei einer Höhe von {} mm. Prüfen Sie die Bauteillänge und die Lage des Zapfens.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Notches and holes</source>
<translation>Ausklinkungen und Bohrungen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Tenons and mortises</source>
<translation>Zapfen und Zapfenlöcher</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Scarfs and step joints</source>
<translation>Stöße und Versätze</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Log house</source>
<translation>Blockbau</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Profiles and dressing</source>
<translation>Profile und Hobeln</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Marks and fasteners</source>
<translation>Markierungen und Verbindungsmittel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Groups and others</source>
<translation>Gruppen und Sonstiges</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Drilling Lap Pocket Slot BirdsMouth HipValleyRafterNotch</source>
<translation>Drilling Lap Pocket Slot BirdsMouth HipValleyRafterNotch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Tenon Mortise House HouseMortise DovetailTenon DovetailMortise JapaneseTenon JapaneseMortise</source>
<translation>Tenon Mortise House HouseMortise DovetailTenon DovetailMortise JapaneseTenon JapaneseMortise</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Chamfer Planing ProfileFront ProfileCambered ProfileHead RoundArch Sphere</source>
<translation>Chamfer Planing ProfileFront ProfileCambered ProfileHead RoundArch Sphere</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Marking Text PenContour NailContour ScrewContour CrampContour</source>
<translation>Marking Text PenContour NailContour ScrewContour CrampContour</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>ProcessingGroup Connector PatternContour Variant</source>
<translation>ProcessingGroup Connector PatternContour Variant</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>center</source>
<translation>Mitte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Lap</source>
<translation>Blatt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Dovetail</source>
<translation>Schwalbenschwanz</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Marking</source>
<translation>Markierung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Sphere</source>
<translation>Kugel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Variant</source>
<translation>Variante</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>Angles</source>
<translation>Winkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>Options</source>
<translation>Optionen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>Orientation</source>
<translation>Orientierung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>start end</source>
<translation>start end</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The end of the part that it faces.</source>
<translation>Das Ende des Bauteils, zu dem die Bearbeitung zeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The reference point's distance along the reference side.</source>
<translation>Der Abstand des Bezugspunkts entlang der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>left center right</source>
<translation>left center right</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The tool's side, seen along its way.</source>
<translation>Die Seite des Werkzeugs, in Fahrtrichtung gesehen.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The machine's number for the tool.</source>
<translation>Die Nummer des Werkzeugs in der Maschine.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>automatic visible fast</source>
<translation>automatic visible fast</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The finish that is asked for.</source>
<translation>Die verlangte Oberfläche.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The origin.</source>
<translation>Der Ursprung.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The direction of the x axis.</source>
<translation>Die Richtung der x-Achse.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The direction of the y axis.</source>
<translation>Die Richtung der y-Achse.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>string integer real</source>
<translation>string integer real</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>string</source>
<translation>Text</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>Its kind.</source>
<translation>Die Art.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>What the value is.</source>
<translation>Was der Wert ist.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The exporter's or the user's own data.</source>
<translation>Eigene Daten des exportierenden Programms oder des Anwenders.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>nearer the part's start</source>
<translation>zum Bauteilanfang hin</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>nearer the part's end</source>
<translation>zum Bauteilende hin</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>nearer the reference edge</source>
<translation>zur Bezugskante hin</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>further from the reference edge</source>
<translation>von der Bezugskante weg</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>at the top</source>
<translation>oben</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>at the bottom</source>
<translation>unten</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>The face {} stands; else the cut runs out.</source>
<translation>Die Fläche {} bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/fields.py"/>
<source>Machining limits</source>
<translation>Bearbeitungsgrenzen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>Part {}</source>
<translation>Bauteil {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>side {}</source>
<translation>Seite {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>plane {}</source>
<translation>Ebene {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>The file leaves the {} to the machine; drawn as {}. Set your machine's under Properties &gt; Options.</source>
<translation>Den Wert für {} überlässt die Datei der Maschine; dargestellt mit {}. Stellen Sie den Ihrer Maschine unter Eigenschaften &gt; Optionen ein.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>kerf</source>
<translation>Schnittfuge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>Saw kerf</source>
<translation>Schnittfuge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>The width of a saw cut.</source>
<translation>Die Breite eines Sägeschnitts.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>Cutter diameter</source>
<translation>Fräserdurchmesser</translation>
</message>
<message>
<location filename="../../model/btlx/schema/machine_options.py"/>
<source>The width of a milled track.</source>
<translation>Die Breite einer gefrästen Spur.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Module</source>
<translation>Modul</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Layer</source>
<translation>Schicht</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Element</source>
<translation>Element</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>General</source>
<translation>Allgemein</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Identity</source>
<translation>Kennung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Material</source>
<translation>Material</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Building</source>
<translation>Gebäude</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Production</source>
<translation>Fertigung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>automatic manual</source>
<translation>automatic manual</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Who clears inside corners.</source>
<translation>Wer die Innenecken ausräumt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>batten cladding massiveTimber membrane gypsumBoard gypsumFibre insulation sheetComponent facadePanel profiledPanel plaster</source>
<translation>batten cladding massiveTimber membrane gypsumBoard gypsumFibre insulation sheetComponent facadePanel profiledPanel plaster</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The {}'s Transformation that it stands for.</source>
<translation>Die Transformation von {}, für die es steht.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Silhouette</source>
<translation>Silhouette</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Whether the machine cuts it.</source>
<translation>Ob die Maschine es schneidet.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The side that it is drawn on.</source>
<translation>Die Seite, auf der es gezeichnet ist.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The blank's size along the grain.</source>
<translation>Das Maß des Rohlings in Faserrichtung.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The blank's size across sides 1 and 3.</source>
<translation>Das Maß des Rohlings quer über die Seiten 1 und 3.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The blank's size across sides 2 and 4.</source>
<translation>Das Maß des Rohlings quer über die Seiten 2 und 4.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>How many are to be made.</source>
<translation>Wie viele zu fertigen sind.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The production number.</source>
<translation>Die Produktionsnummer.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>What the part is.</source>
<translation>Was das Bauteil ist.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>A remark.</source>
<translation>Eine Bemerkung.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its assembly list.</source>
<translation>Die Montageliste.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its number in the order list.</source>
<translation>Die Nummer in der Bestellliste.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>A remark for the operator.</source>
<translation>Eine Bemerkung für den Maschinenführer.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The wood or board.</source>
<translation>Das Holz oder die Platte.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its strength class.</source>
<translation>Die Festigkeitsklasse.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its look.</source>
<translation>Das Aussehen.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The weight of one.</source>
<translation>Das Gewicht eines Stücks.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>kg</source>
<translation>kg</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Storey</source>
<translation>Geschoss</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The storey that it belongs to.</source>
<translation>Das Geschoss, zu dem es gehört.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>ceiling roof wall</source>
<translation>ceiling roof wall</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The kind of building element.</source>
<translation>Die Art des Bauelements.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The building group.</source>
<translation>Die Baugruppe.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The delivery.</source>
<translation>Die Lieferung.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The wall or floor.</source>
<translation>Die Wand oder Decke.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its layer in the element; 0 is the frame.</source>
<translation>Die Schicht im Element; 0 ist das Ständerwerk.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The module.</source>
<translation>Das Modul.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The length to be planed.</source>
<translation>Die zu hobelnde Länge.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The allowance at the start.</source>
<translation>Die Zugabe am Anfang.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The allowance at the end.</source>
<translation>Die Zugabe am Ende.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Transformations</source>
<translation>Transformationen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Names this one instance.</source>
<translation>Benennt dieses eine Stück.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Outlines</source>
<translation>Umrisse</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Colour</source>
<translation>Farbe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its share.</source>
<translation>Der Anteil.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Not drawn: exporters disagree on it.</source>
<translation>Nicht dargestellt: Die exportierenden Programme deuten es verschieden.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The side that lies flush.</source>
<translation>Die Seite, die bündig liegt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The allowance on side {}.</source>
<translation>Die Zugabe auf Seite {}.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Direction</source>
<translation>Richtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The fibres' direction, in part coordinates.</source>
<translation>Die Faserrichtung, in Bauteilkoordinaten.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Align</source>
<translation>Ausrichten</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Nesting must keep to it.</source>
<translation>Die Verschachtelung muss sie einhalten.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The side that lies against the machine's fence.</source>
<translation>Die Seite, die am Anschlag der Maschine liegt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The part must not be turned over.</source>
<translation>Das Bauteil darf nicht gewendet werden.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Group</source>
<translation>Gruppe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The kind of material.</source>
<translation>Die Art des Materials.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Specification</source>
<translation>Spezifikation</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>What processings call it.</source>
<translation>Wie die Bearbeitungen sie nennen.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The side towards which the part bends.</source>
<translation>Die Seite, zu der sich das Bauteil biegt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Where the bend starts.</source>
<translation>Wo die Biegung beginnt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Where it ends.</source>
<translation>Wo sie endet.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Where Camber is measured.</source>
<translation>Wo die Überhöhung gemessen wird.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The rise there.</source>
<translation>Der Stich an dieser Stelle.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Alignment</source>
<translation>Ausrichtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Location</source>
<translation>Lage</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Its role in the wall.</source>
<translation>Die Aufgabe in der Wand.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Endtype</source>
<translation>Art der Enden</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>How its ends are cut.</source>
<translation>Wie die Enden geschnitten sind.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>nesting beam blank package</source>
<translation>nesting beam blank package</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>What the rawpart stands for.</source>
<translation>Wofür das Rohteil steht.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The layers in the order of production, with commas between them.</source>
<translation>Die Schichten in der Reihenfolge der Fertigung, durch Kommas getrennt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The project's name.</source>
<translation>Der Name des Projekts.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The job number.</source>
<translation>Die Auftragsnummer.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The building section.</source>
<translation>Der Bauabschnitt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The production list.</source>
<translation>Die Produktionsliste.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Who ordered it.</source>
<translation>Wer es bestellt hat.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Who planned it.</source>
<translation>Wer es geplant hat.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Who drew it.</source>
<translation>Wer es gezeichnet hat.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>When it is due.</source>
<translation>Wann es fällig ist.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>The CAD file that it came from.</source>
<translation>Die CAD-Datei, aus der es stammt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Names the project.</source>
<translation>Benennt das Projekt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>automatic</source>
<translation>automatisch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/project_elements.py"/>
<source>Rawparts</source>
<translation>Rohteile</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>The side that it is measured on: 1 to 6, or a user plane from 100.</source>
<translation>Die Seite, von der aus gemessen wird: 1 bis 6 oder eine Benutzerebene ab 100.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>How inside corners are cleared.</source>
<translation>Wie Innenecken ausgeräumt werden.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>automatic manual exact directionLength directionWidth directionDiagonal directionDepth</source>
<translation>automatic manual exact directionLength directionWidth directionDiagonal directionDepth</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>The processing's number within its part.</source>
<translation>Die Nummer der Bearbeitung in ihrem Bauteil.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>What the exporter calls it.</source>
<translation>Wie das exportierende Programm sie nennt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>Whether the machine carries it out.</source>
<translation>Ob die Maschine sie ausführt.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/registry.py"/>
<source>Its rank in the order of machining.</source>
<translation>Der Rang in der Bearbeitungsfolge.</translation>
</message>
<message>
<location filename="../../model/btlx/schema/versions.py"/>
<source>Angle{}{}</source>
<translation>Angle{}{}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/versions.py"/>
<source>Angle{}Edge{}</source>
<translation>Angle{}Edge{}</translation>
</message>
<message>
<location filename="../../model/btlx/solids/camber.py"/>
<source>its highest point must lie between its start and its end</source>
<translation>der höchste Punkt muss zwischen Anfang und Ende liegen</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cross_cuts.py"/>
<source>its outline crosses itself</source>
<translation>der Umriss kreuzt sich selbst</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cross_cuts.py"/>
<source>no wood lies below its reference plane</source>
<translation>unter der Bezugsebene liegt kein Holz</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cross_cuts.py"/>
<source>The cut is carried on through the wood above its reference plane.</source>
<translation>Der Schnitt wird durch das Holz über der Bezugsebene fortgesetzt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cross_cuts.py"/>
<source>A user plane has no opposite edge or side; the blank's faces at the joint stand in.</source>
<translation>Eine Benutzerebene hat keine Gegenkante oder Gegenseite; dafür stehen die Flächen des Rohlings an der Verbindung.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>The cuts of what holds it are not drawn: {}.</source>
<translation>Die Bearbeitungen der übergeordneten Baugruppe werden nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>None of its processings is drawn: {}.</source>
<translation>Keine seiner Bearbeitungen wird dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>This processing removes no wood. Check its position, its side and its depth.</source>
<translation>Diese Bearbeitung nimmt kein Holz weg. Prüfen Sie Lage, Seite und Tiefe.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>It leaves no trace on the part: other processings cut away all the wood that it reaches.</source>
<translation>Sie hinterlässt keine Spur am Bauteil: Andere Bearbeitungen nehmen alles Holz weg, das sie erreicht.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>The piece that comes loose on its blade's side is taken as the offcut, and is not drawn.</source>
<translation>Das Stück, das sich auf der Seite des Sägeblatts löst, gilt als Abfall und wird nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>Its processings leave nothing of it. Check which end each cut faces.</source>
<translation>Seine Bearbeitungen lassen nichts davon übrig. Prüfen Sie, zu welchem Ende jeder Schnitt zeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>Its processings cut it into {} pieces. Check that this is meant.</source>
<translation>Seine Bearbeitungen zerteilen es in {} Stücke. Prüfen Sie, ob das gewollt ist.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_blank.py"/>
<source>Its processings leave only {} mm of its {} mm length. Check where its end cuts lie, and which end each faces.</source>
<translation>Seine Bearbeitungen lassen nur {} mm von {} mm Länge übrig. Prüfen Sie, wo die Abschnitte liegen und zu welchem Ende jeder zeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>It begins at StartX; else it runs out at the part's start.</source>
<translation>Die Bearbeitung beginnt bei StartX; sonst läuft sie am Bauteilanfang aus.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>It stops Length past StartX; else it runs out at the part's end.</source>
<translation>Die Bearbeitung endet um die Länge hinter StartX; sonst läuft sie am Bauteilende aus.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>From StartX to where it stops.</source>
<translation>Von StartX bis zum Ende der Bearbeitung.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>The blank reaches above its reference plane; it is taken to cut only below that plane.</source>
<translation>Der Rohling reicht über die Bezugsebene hinaus; es wird angenommen, dass nur unterhalb dieser Ebene geschnitten wird.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>The blank reaches above its reference plane; the cut is open at the top, so it runs on through that wood. Check that the plane faces out of the part.</source>
<translation>Der Rohling reicht über die Bezugsebene hinaus; die Bearbeitung ist oben offen und läuft daher durch dieses Holz weiter. Prüfen Sie, ob die Ebene aus dem Bauteil heraus zeigt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>its {} is not above zero</source>
<translation>{} ist nicht größer als null</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cut_limits.py"/>
<source>it is limited at both ends, but has no length</source>
<translation>es ist an beiden Enden begrenzt, hat aber keine Länge</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>its length, width and height must all be above zero and within 10 km</source>
<translation>Länge, Breite und Höhe müssen alle größer als null sein und unter 10 km liegen</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>its reference plane {} is not defined</source>
<translation>die Bezugsebene {} ist nicht definiert</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>{} is not known; it is kept on saving. The machine may cut what the picture lacks.</source>
<translation>{} ist unbekannt; es bleibt beim Speichern erhalten. Die Maschine schneidet möglicherweise, was im Bild fehlt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>{} is not drawn: {}. Correct it before you cut.</source>
<translation>{} wird nicht dargestellt: {}. Berichtigen Sie das vor dem Abbund.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>The relief in its corners is not drawn, but the machine will cut it.</source>
<translation>Die Ausräumung der Ecken wird nicht dargestellt, die Maschine führt sie aber aus.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>one of its values is missing or cannot be read</source>
<translation>einer der Werte fehlt oder ist nicht lesbar</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>the part has more than {} insertions</source>
<translation>das Bauteil hat mehr als {} Einfügungen</translation>
</message>
<message>
<location filename="../../model/btlx/solids/cuts.py"/>
<source>its values describe no shape</source>
<translation>die Werte beschreiben keine Form</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>Log dovetail slope</source>
<translation>Steigung der Blockbauzinken</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>For a log corner that gives no Slope.</source>
<translation>Für eine Blockbauecke, die keine Steigung angibt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>The log ends at the tail's tip; else it runs on.</source>
<translation>Der Balken endet an der Spitze des Zinkens; sonst läuft er weiter.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>How much is taken off the tail's inside face.</source>
<translation>Wie viel von der Innenfläche des Zinkens abgenommen wird.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>The level from which the tail's heights are measured.</source>
<translation>Die Höhe, von der aus die Höhen des Zinkens gemessen werden.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>The dovetail cutter's angle to its axis.</source>
<translation>Der Winkel des Gratfräsers zu seiner Achse.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>From the tip to the shoulder, square to them.</source>
<translation>Von der Spitze zur Brüstung, rechtwinklig zu beiden.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>How far a rebate runs past the shoulder.</source>
<translation>Wie weit ein Falz über die Brüstung hinausläuft.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>refedge oppedge</source>
<translation>refedge oppedge</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>refedge</source>
<translation>Bezugskante</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>The edge at the outside of the corner.</source>
<translation>Die Kante an der Außenseite der Ecke.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>none mitre rebate</source>
<translation>none mitre rebate</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>mitre</source>
<translation>Gehrung</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>How the cut in the inside face ends.</source>
<translation>Wie der Schnitt in der Innenfläche endet.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>both refside oppside</source>
<translation>both refside oppside</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>Which of the tail's faces are cut.</source>
<translation>Welche Flächen des Zinkens geschnitten werden.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/log_corner.py"/>
<source>it leaves no tail: its length must be above zero, and its reference point within the side</source>
<translation>es bleibt kein Zinken: Die Länge muss größer als null sein und der Bezugspunkt innerhalb der Seite liegen</translation>
</message>
<message>
<location filename="../../model/btlx/solids/outlines.py"/>
<source>its contour is not closed</source>
<translation>die Kontur ist nicht geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/solids/reference_side.py"/>
<source>its position is not complete</source>
<translation>die Position ist unvollständig</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Tenon corner radius</source>
<translation>Eckenradius des Zapfens</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>For the Shapes automatic and rounded.</source>
<translation>Für die Formen automatisch und abgerundet.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Tenon chamfer</source>
<translation>Zapfenfase</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>The bevel round a tenon's tip.</source>
<translation>Die Fase rund um die Spitze eines Zapfens.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Dovetail flank angle</source>
<translation>Flankenwinkel des Schwalbenschwanzes</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>For UseFlankAngle no.</source>
<translation>Wenn kein eigener Flankenwinkel gilt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Dovetail pocket length</source>
<translation>Taschenlänge des Schwalbenschwanzes</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>For LimitationTop pocket.</source>
<translation>Wenn das erste Ende eine Tasche hat.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>It ends at the reference point; else it runs out there.</source>
<translation>Es endet am Bezugspunkt; sonst läuft es dort aus.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>It ends after its Length; else it runs out there.</source>
<translation>Es endet nach seiner Länge; sonst läuft es dort aus.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>From the reference point to the far end.</source>
<translation>Vom Bezugspunkt bis zum anderen Ende.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>From cheek to cheek.</source>
<translation>Von Wange zu Wange.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>At the root of the far, narrow end, before rounding.</source>
<translation>Am Ansatz des anderen, schmalen Endes, vor dem Runden.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>automatic square round rounded radius</source>
<translation>automatic square round rounded radius</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>How the corners are rounded.</source>
<translation>Wie die Ecken gerundet sind.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>The corners' radius, for Shape radius.</source>
<translation>Der Radius der Ecken, bei der Form mit angegebenem Radius.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Between each flank and the centre line.</source>
<translation>Zwischen jeder Flanke und der Mittellinie.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>FlankAngle holds; else the machine's cutter decides.</source>
<translation>Der Flankenwinkel gilt; sonst entscheidet der Fräser der Maschine.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>How far the flanks are undercut.</source>
<translation>Wie weit die Flanken hinterschnitten sind.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>A corner radius of {} mm does not fit; drawn with {} mm.</source>
<translation>Ein Eckenradius von {} mm passt nicht; dargestellt mit {} mm.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>It holds no {}; the house is drawn alone.</source>
<translation>Es fehlt: {}; die Zapfenbrust wird allein dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>or</source>
<translation>oder</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>It holds {} processings; only the first is drawn.</source>
<translation>Es enthält {} Bearbeitungen; nur die erste wird dargestellt.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Its {} names another reference plane; it is drawn on that of the house.</source>
<translation>{} nennt eine andere Bezugsebene; dargestellt wird auf der Ebene der Zapfenbrust.</translation>
</message>
<message>
<location filename="../../model/btlx/solids/tenon_body.py"/>
<source>Its {} is switched off, but is drawn as cut together with the house.</source>
<translation>{} ist abgeschaltet, wird aber zusammen mit der Zapfenbrust als geschnitten dargestellt.</translation>
</message>
<message>
<location filename="../../model/cam/checked_simulation.py"/>
<source>The cut surface is known only every {} mm, so cuts of a tool under {} mm may be missing from the picture.</source>
<translation>Die bearbeitete Fläche ist nur alle {} mm bekannt, daher können Schnitte eines Werkzeugs unter {} mm im Bild fehlen.</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>its tool's size is not known</source>
<translation>die Größe des Werkzeugs ist unbekannt</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>there is no stock</source>
<translation>es gibt kein Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>The step cuts nothing: {}.</source>
<translation>Der Schritt zerspant nichts: {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>flute length</source>
<translation>Schneidenlänge</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>the flutes are taken to be long enough</source>
<translation>die Schneiden gelten als lang genug</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>neck diameter</source>
<translation>Halsdurchmesser</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>the neck is taken to be thin enough</source>
<translation>der Hals gilt als dünn genug</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>The {} of {} is not given, so {}. Enter it to have it checked.</source>
<translation>{} von {} ist nicht angegeben; {}. Geben Sie den Wert ein, damit er geprüft wird.</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>not-checked</source>
<translation>not-checked</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>Several workpieces are machined in one run, but no setup says where each stands. They are not checked against each other.</source>
<translation>In einem Lauf werden mehrere Werkstücke bearbeitet, aber keine Aufspannung sagt, wo jedes steht. Sie werden nicht gegeneinander geprüft.</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>{} of {}</source>
<translation>{} von {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>The {} is wider than its hole of {}. Choose a smaller tool.</source>
<translation>{} ist breiter als die Bohrung von {}. Wählen Sie ein kleineres Werkzeug.</translation>
</message>
<message>
<location filename="../../model/cam/checks/before_cutting.py"/>
<source>tool-too-large</source>
<translation>tool-too-large</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>Lift the tool clear first, or make the move at feed.</source>
<translation>Heben Sie das Werkzeug zuerst ab, oder fahren Sie im Vorschub.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>Use a tool that reaches further, or cut less deep.</source>
<translation>Verwenden Sie ein Werkzeug mit mehr Reichweite, oder fräsen Sie weniger tief.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The stock is inferred, and there may be none there.</source>
<translation>Das Rohteil ist nur abgeleitet; möglicherweise ist dort kein Material.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>not-simulated</source>
<translation>not-simulated</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The step is not simulated: {}.</source>
<translation>Der Schritt wird nicht simuliert: {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} is not checked: {}.</source>
<translation>{} wird nicht geprüft: {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>from {} to {}</source>
<translation>von {} bis {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>So does one more move.</source>
<translation>Das gilt für eine weitere Bewegung.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>So do {} more moves.</source>
<translation>Das gilt für {} weitere Bewegungen.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>rapid-in-stock</source>
<translation>rapid-in-stock</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>A rapid move runs through {} of stock {}.</source>
<translation>Ein Eilgang fährt durch {} Material, {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The shank meets {} of stock above the {} of flutes {}.</source>
<translation>Der Schaft trifft auf {} Material oberhalb der {} langen Schneiden, {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>shank-contact</source>
<translation>shank-contact</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>shank</source>
<translation>Schaft</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The holder, {} above the tip, meets {} of stock {}.</source>
<translation>Der Halter, {} über der Spitze, trifft auf {} Material, {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>so the chips cannot get out</source>
<translation>sodass die Späne nicht herauskommen</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>so its shank rubs on the wall</source>
<translation>sodass der Schaft an der Wand reibt</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} goes deeper than its {} of flutes at {}, {}. Use a tool with longer flutes.</source>
<translation>{} taucht tiefer ein als die Schneidenlänge von {}, bei {}, {}. Verwenden Sie ein Werkzeug mit längeren Schneiden.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>short-flutes</source>
<translation>short-flutes</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The {} of {} hits {} at {}. Make room for it, or change the tool or its path.</source>
<translation>{} von {} trifft auf {} bei {}. Schaffen Sie Platz, oder ändern Sie das Werkzeug oder seinen Weg.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The {} of {} is not known, and the tool goes deep beside {}. It is clear if it stands out of its holder by {}. See to that, or enter the tool's sizes to have it checked.</source>
<translation>{} von {} ist unbekannt, und das Werkzeug taucht neben {} tief ein. Es geht frei, wenn es {} aus dem Halter ragt. Sorgen Sie dafür, oder geben Sie die Werkzeugmaße ein, damit es geprüft wird.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} at {}</source>
<translation>{} bei {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>It is clear if the tool stands out {}.</source>
<translation>Es geht frei, wenn das Werkzeug {} auskragt.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} is too short: with its holder it is {} long, so the spindle nose hits {}. {}</source>
<translation>{} ist zu kurz: Mit Halter ist es {} lang, daher trifft die Spindelnase auf {}. {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>Ø{} mm and {} above the tip of {}</source>
<translation>Ø{} mm und {} über der Spitze von {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The {} hits {}, if it is {}, as assumed. {} Enter the real sizes to be sure.</source>
<translation>{} trifft auf {}, wenn die Annahme stimmt: {}. {} Geben Sie die wirklichen Maße ein, um sicherzugehen.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} goes {} below the workpiece. Leave that much room under it, or enter the table's height to have it checked.</source>
<translation>{} fährt {} unter das Werkstück. Lassen Sie darunter so viel Platz, oder geben Sie die Tischhöhe ein, damit es geprüft wird.</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>below-stock</source>
<translation>below-stock</translation>
</message>
<message>
<location filename="../../model/cam/checks/deviation.py"/>
<source>No move touches the stock.</source>
<translation>Keine Bewegung berührt das Rohteil.</translation>
</message>
<message>
<location filename="../../model/cam/checks/deviation.py"/>
<source>The features do not define the whole part, so gouges and rest material are not checked.</source>
<translation>Die Formelemente beschreiben nicht das ganze Fertigteil, daher werden Konturverletzungen und Restmaterial nicht geprüft.</translation>
</message>
<message>
<location filename="../../model/cam/checks/deviation.py"/>
<source>The checks can miss a gouge narrower than {} mm that a tool's tip does not enter, and rest material narrower than {} mm.</source>
<translation>Die Prüfungen können eine Konturverletzung übersehen, die schmaler als {} mm ist und in die keine Werkzeugspitze eintaucht, ebenso Restmaterial, das schmaler als {} mm ist.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>no-feed</source>
<translation>no-feed</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{} is to cut with no feed. Give it one.</source>
<translation>{} soll ohne Vorschub schneiden. Geben Sie einen an.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{} mm/min at {} rpm is {} mm for each tooth of {}</source>
<translation>{} mm/min bei {} U/min sind {} mm je Zahn für {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>which breaks the tool</source>
<translation>was das Werkzeug brechen lässt</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>which few tools of its size stand</source>
<translation>was nur wenige Werkzeuge dieser Größe aushalten</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{}, {}. Check feed and speed.</source>
<translation>{}, {}. Prüfen Sie Vorschub und Drehzahl.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>feed-too-high</source>
<translation>feed-too-high</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{}, so it rubs and does not cut. Check feed and speed.</source>
<translation>{}, daher reibt es, statt zu schneiden. Prüfen Sie Vorschub und Drehzahl.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>feed-too-low</source>
<translation>feed-too-low</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{} rpm gives {} a cutting speed of {} m/min. Check that the tool and the spindle are made for that.</source>
<translation>{} U/min ergeben für {} eine Schnittgeschwindigkeit von {} m/min. Prüfen Sie, ob Werkzeug und Spindel dafür ausgelegt sind.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>speed-too-high</source>
<translation>speed-too-high</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>{} takes as much in one pass as a full slot {} deep, which is over twice its diameter. Check the depth of cut.</source>
<translation>{} nimmt in einem Schnitt so viel ab wie eine Vollnut von {} Tiefe, also mehr als den doppelten Durchmesser. Prüfen Sie die Schnitttiefe.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>heavy-cut</source>
<translation>heavy-cut</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>rpm</source>
<translation>U/min</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>The step asks for {} {}, but the machine gives at most {} {}. Lower it.</source>
<translation>Der Schritt verlangt {} {}, die Maschine leistet aber höchstens {} {}. Verringern Sie den Wert.</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>machine-limit</source>
<translation>machine-limit</translation>
</message>
<message>
<location filename="../../model/cam/checks/feeds_and_speeds.py"/>
<source>The setup needs {} of travel in {}, but the machine has {}. Clamp the work another way, or use a larger machine.</source>
<translation>Die Aufspannung braucht {} Verfahrweg in {}, die Maschine hat aber {}. Spannen Sie anders, oder verwenden Sie eine größere Maschine.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>rest-material</source>
<translation>rest-material</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>Up to {} of material is left on the part, at {}. Check that a step finishes it there.</source>
<translation>Bis zu {} Material bleiben am Fertigteil stehen, bei {}. Prüfen Sie, ob ein Schritt dort schlichtet.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>allowance-left</source>
<translation>allowance-left</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>The stated allowance stays on the part: {} at {}.</source>
<translation>Das angegebene Aufmaß bleibt am Fertigteil: {} bei {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>tool-mark</source>
<translation>tool-mark</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>The tool's shape leaves corners or scallops of up to {}, at {}.</source>
<translation>Die Werkzeugform hinterlässt Ecken oder Rillen von bis zu {}, bei {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>The {}'s end cuts {} beyond the hole as it is defined.</source>
<translation>Das Werkzeugende ({}) schneidet {} über die definierte Bohrung hinaus.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>The tool cuts {} into the part at {}.</source>
<translation>Das Werkzeug schneidet {} in das Fertigteil, bei {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>Check the tool's size and its path.</source>
<translation>Prüfen Sie die Größe des Werkzeugs und seinen Weg.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>gouge</source>
<translation>Konturverletzung</translation>
</message>
<message>
<location filename="../../model/cam/checks/loose_pieces.py"/>
<source>, and so do {} more</source>
<translation>, ebenso {} weitere</translation>
</message>
<message>
<location filename="../../model/cam/checks/loose_pieces.py"/>
<source>A piece of {} cm³ at {} comes loose{}. Hold it, leave tabs, or mill it away; the simulation leaves it where it is.</source>
<translation>Ein Stück von {} cm³ löst sich bei {}{}. Halten Sie es fest, lassen Sie Stege stehen oder zerspanen Sie es; die Simulation lässt es an seinem Platz.</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>flutes</source>
<translation>Schneiden</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the table</source>
<translation>Tisch</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>collision</source>
<translation>Kollision</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the stock</source>
<translation>Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the restricted area</source>
<translation>Sperrbereich</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>restricted-area</source>
<translation>restricted-area</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the workpiece "{}"</source>
<translation>Werkstück "{}"</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>wrong-tap</source>
<translation>wrong-tap</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>tap-not-synchronised</source>
<translation>tap-not-synchronised</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>The pitch of {} is not given. Feed and speed make it {}: check that against the tap, or enter its pitch.</source>
<translation>Die Steigung von {} ist nicht angegeben. Vorschub und Drehzahl ergeben {}: Vergleichen Sie das mit dem Gewindebohrer, oder geben Sie seine Steigung ein.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} has a pitch of {}, but the thread has {}. Choose another tool.</source>
<translation>{} hat eine Steigung von {}, das Gewinde aber {}. Wählen Sie ein anderes Werkzeug.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} is a {}-hand tap, but the thread is {}-hand. Choose another tap.</source>
<translation>{} ist ein {}gängiger Gewindebohrer, das Gewinde ist aber {}gängig. Wählen Sie einen anderen Gewindebohrer.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} is Ø{} mm, but the thread is Ø{} mm. Choose another tap.</source>
<translation>{} hat Ø{} mm, das Gewinde aber Ø{} mm. Wählen Sie einen anderen Gewindebohrer.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>Feed and speed give {} a pitch of {}, which no such tap has. Check feed and speed.</source>
<translation>Vorschub und Drehzahl ergeben für {} eine Steigung von {}, die kein solcher Gewindebohrer hat. Prüfen Sie Vorschub und Drehzahl.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} turns {} times at {} while Z stands still. Take the dwell out.</source>
<translation>{} dreht sich {}-mal bei {}, während Z stillsteht. Entfernen Sie die Verweilzeit.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>at rapid</source>
<translation>im Eilgang</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>without the spindle turning to match</source>
<translation>ohne passende Spindeldrehung</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} is moved in its thread {}, from {}. That strips the thread or breaks the tap.</source>
<translation>{} wird im Gewinde {} bewegt, ab {}. Das reißt das Gewinde aus oder bricht den Gewindebohrer.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} is fed at {} mm/min, but a pitch of {} at {} rpm needs {} mm/min. Correct the feed.</source>
<translation>{} fährt mit {} mm/min, eine Steigung von {} braucht bei {} U/min aber {} mm/min. Berichtigen Sie den Vorschub.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tapping.py"/>
<source>{} is still in its thread at the end of the step. Reverse it out before it moves on.</source>
<translation>{} steckt am Ende des Schritts noch im Gewinde. Drehen Sie das Werkzeug heraus, bevor es weiterfährt.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_numbers.py"/>
<source>{} are different tools, but both are T{}. Renumber one.</source>
<translation>{} sind verschiedene Werkzeuge, aber beide sind T{}. Nummerieren Sie eines um.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} cuts with the spindle stopped, at {}. Give it a speed.</source>
<translation>{} schneidet bei stehender Spindel, bei {}. Geben Sie eine Drehzahl an.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>spindle-stopped</source>
<translation>spindle-stopped</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>clockwise (M3)</source>
<translation>im Rechtslauf (M3)</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>anticlockwise (M4)</source>
<translation>im Linkslauf (M4)</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>The spindle turns {}, but {} is a {}-hand tool and cuts only {}. Reverse the spindle.</source>
<translation>Die Spindel dreht {}, aber {} ist {}schneidend und schneidet nur {}. Kehren Sie die Drehrichtung um.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>spindle-direction</source>
<translation>spindle-direction</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} cuts sideways at {}</source>
<translation>{} schneidet seitlich bei {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{}. A spot drill can chamfer like that, but a centre drill breaks.</source>
<translation>{}. Ein NC-Anbohrer kann so fasen, ein Zentrierbohrer bricht aber.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>cuts-sideways</source>
<translation>cuts-sideways</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{}, but a {} cuts only along its axis. Use an end mill for this step.</source>
<translation>{}, aber ein Werkzeug der Art {} schneidet nur entlang seiner Achse. Verwenden Sie für diesen Schritt einen Schaftfräser.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>Ø{} mm</source>
<translation>Ø{} mm</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>no-centre-cut</source>
<translation>no-centre-cut</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} plunges into solid stock at {}, but it has no edge at its centre. Let it enter from the side, down a flat ramp or in a drilled hole.</source>
<translation>{} taucht bei {} ins Volle ein, schneidet aber nicht über Mitte. Fahren Sie von der Seite, über eine flache Rampe oder in einer Vorbohrung ein.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>hole-misfit</source>
<translation>hole-misfit</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} goes into solid stock at {}. A {} needs a hole of more than {}: drill one before this step.</source>
<translation>{} fährt bei {} ins Volle. Ein Werkzeug der Art {} braucht eine Bohrung von mehr als {}: Bohren Sie vor diesem Schritt vor.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} meets the bottom of its hole at {}, and is sent {} further. Drill the hole deeper (more than {} all the way), or stop the {} sooner.</source>
<translation>{} erreicht bei {} den Bohrungsgrund und soll {} weiter fahren. Bohren Sie tiefer (durchgehend mehr als {}), oder halten Sie das Werkzeug ({}) früher an.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>The hole at {} is wider than Ø{} mm, so {} cuts next to no thread. Drill it Ø{} mm.</source>
<translation>Die Bohrung bei {} ist weiter als Ø{} mm, daher schneidet {} kaum ein Gewinde. Bohren Sie mit Ø{} mm.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>The simulation is too coarse to tell if {} fits its hole. Refine the resolution.</source>
<translation>Die Simulation ist zu grob, um zu sagen, ob {} in die Bohrung passt. Verfeinern Sie die Auflösung.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} cuts nothing: its hole is already as wide as the {}, or the tool does not reach it. Check the drill's size.</source>
<translation>{} schneidet nichts: Die Bohrung ist schon so weit wie das Werkzeug ({}), oder das Werkzeug erreicht sie nicht. Prüfen Sie die Größe des Bohrers.</translation>
</message>
<message>
<location filename="../../model/cam/checks/wording.py"/>
<source>the Ø{} {}</source>
<translation>{1} Ø{0}</translation>
</message>
<message>
<location filename="../../model/cam/contact.py"/>
<source>cutter</source>
<translation>Schneidteil</translation>
</message>
<message>
<location filename="../../model/cam/contact.py"/>
<source>spindle nose</source>
<translation>Spindelnase</translation>
</message>
<message>
<location filename="../../model/cam/cutter.py"/>
<source>side mill</source>
<translation>Scheibenfräser</translation>
</message>
<message>
<location filename="../../model/cam/cutter_zones.py"/>
<source>the sizes of the tool {} describe no cutter</source>
<translation>die Maße des Werkzeugs {} beschreiben kein Schneidteil</translation>
</message>
<message>
<location filename="../../model/cam/drilling.py"/>
<source>its retract plane does not lie above the bottom of the hole</source>
<translation>die Rückzugsebene liegt nicht über dem Bohrungsgrund</translation>
</message>
<message>
<location filename="../../model/cam/drilling.py"/>
<source>it would take more than {} steps</source>
<translation>es wären mehr als {} Schritte nötig</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>clamp</source>
<translation>Spannpratze</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>vice</source>
<translation>Schraubstock</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>model</source>
<translation>Modell</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>table</source>
<translation>Tisch</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Clamp</source>
<translation>Spannpratze</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Vice</source>
<translation>Schraubstock</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Fixture</source>
<translation>Spannmittel</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Table</source>
<translation>Tisch</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Place in the setup</source>
<translation>Lage in der Aufspannung</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>kind</source>
<translation>Art</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>What it is.</source>
<translation>Was es ist.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Kind</source>
<translation>Art</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>What messages and the setup sheet call it.</source>
<translation>Wie es in Meldungen und im Einrichteblatt heißt.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>The setup in which it stands.</source>
<translation>Die Aufspannung, in der es steht.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Setup</source>
<translation>Aufspannung</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>size</source>
<translation>Größe</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Along its own X, Y and Z.</source>
<translation>Entlang der eigenen Achsen X, Y und Z.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>opening</source>
<translation>Spannweite</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Opening</source>
<translation>Spannweite</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Between the jaws, which close along the vice's own Y.</source>
<translation>Zwischen den Backen, die entlang der Y-Achse des Schraubstocks schließen.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Jaw width</source>
<translation>Backenbreite</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Along the vice's own X.</source>
<translation>Entlang der X-Achse des Schraubstocks.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Jaw thickness</source>
<translation>Backendicke</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Of each jaw, along the vice's own Y.</source>
<translation>Je Backe, entlang der Y-Achse des Schraubstocks.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>grip</source>
<translation>Spanntiefe</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Depth of grip</source>
<translation>Spanntiefe</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>How far the jaws reach above the workpiece's underside.</source>
<translation>Wie weit die Backen über die Unterseite des Werkstücks reichen.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>parallels</source>
<translation>Parallelunterlagen</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Parallels</source>
<translation>Parallelunterlagen</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>The height of the two strips that the workpiece rests on.</source>
<translation>Die Höhe der beiden Leisten, auf denen das Werkstück liegt.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>base</source>
<translation>Sockel</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Base height</source>
<translation>Sockelhöhe</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>From the table to the vice's bed.</source>
<translation>Vom Tisch bis zur Führungsbahn des Schraubstocks.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>file</source>
<translation>Datei</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>A STEP or STL file. A relative path starts in the programme's folder.</source>
<translation>Eine STEP- oder STL-Datei. Ein relativer Pfad beginnt im Ordner des Programms.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>unit</source>
<translation>Einheit</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>The unit of an STL file's numbers. A STEP file states its own.</source>
<translation>Die Einheit der Zahlen einer STL-Datei. Eine STEP-Datei nennt ihre eigene.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Unit of an STL file</source>
<translation>Einheit einer STL-Datei</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>position</source>
<translation>Position</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Where the model's own origin lies, from the setup's origin.</source>
<translation>Wo der Ursprung des Modells liegt, vom Nullpunkt der Aufspannung aus.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>rotation</source>
<translation>Drehung</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>About the setup's X, then Y, then Z, through its position.</source>
<translation>Um X, dann Y, dann Z der Aufspannung, durch die eigene Position.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>The Z of the table's top, from the setup's origin.</source>
<translation>Das Z der Tischoberfläche, vom Nullpunkt der Aufspannung aus.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Height (Z)</source>
<translation>Höhe (Z)</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>fixture</source>
<translation>Spannmittel</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>The middle of its underside, from the setup's origin.</source>
<translation>Die Mitte der Unterseite, vom Nullpunkt der Aufspannung aus.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/fields.py"/>
<source>Midway between the jaws, at the height of the workpiece's underside, from the setup's origin.</source>
<translation>Mittig zwischen den Backen, auf Höhe der Werkstückunterseite, vom Nullpunkt der Aufspannung aus.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>The table's top lies {} mm above the underside of "{}". Check its height.</source>
<translation>Die Tischoberfläche liegt {} mm über der Unterseite von "{}". Prüfen Sie ihre Höhe.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>"{}" stands inside the stock of "{}": they overlap by {} mm. Check its position and size.</source>
<translation>"{}" steht im Rohteil von "{}": Sie durchdringen sich um {} mm. Prüfen Sie Lage und Größe.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>"{}" is not drawn, and the tool is not checked against it</source>
<translation>"{}" wird nicht dargestellt, und das Werkzeug wird nicht dagegen geprüft</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>the programme has no setup {}</source>
<translation>das Programm hat keine Aufspannung {}</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>a {} has no {}, so the value is not used.</source>
<translation>bei {} gibt es {} nicht, daher wird der Wert nicht verwendet.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>it reaches more than {} m from the origin</source>
<translation>es reicht weiter als {} m vom Nullpunkt</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>it is too thin to be material</source>
<translation>es ist zu dünn, um Material zu sein</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>it has no file; enter the path of a STEP or STL file</source>
<translation>es hat keine Datei; geben Sie den Pfad einer STEP- oder STL-Datei ein</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>{} cannot be read: {}</source>
<translation>{} ist nicht lesbar: {}</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>The surface of {} has gaps, so the convex hull around it is drawn and checked. That fills its hollows; export it as a closed solid to have its true shape.</source>
<translation>Die Oberfläche von {} hat Lücken, daher wird die konvexe Hülle dargestellt und geprüft. Das füllt die Hohlräume; exportieren Sie es als geschlossenen Körper, um die wahre Form zu erhalten.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>In {}: {}</source>
<translation>In {}: {}</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>{} states no unit. It is taken as mm, which makes it {} mm. Choose its unit to confirm that.</source>
<translation>{} nennt keine Einheit. Es wird mm angenommen, was {} mm ergibt. Wählen Sie die Einheit, um das zu bestätigen.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>its model reaches more than {} m from its origin; check the unit</source>
<translation>das Modell reicht weiter als {} m von seinem Ursprung; prüfen Sie die Einheit</translation>
</message>
<message>
<location filename="../../model/cam/freeform/finishing.py"/>
<source>a cutter of {} mm reaches nothing of its surface</source>
<translation>ein Fräser von {} mm erreicht nichts von der Fläche</translation>
</message>
<message>
<location filename="../../model/cam/freeform/finishing.py"/>
<source>outline</source>
<translation>Umriss</translation>
</message>
<message>
<location filename="../../model/cam/freeform/finishing.py"/>
<source>steep</source>
<translation>steil</translation>
</message>
<message>
<location filename="../../model/cam/freeform/guides.py"/>
<source>its stepover or scallop height needs more than {} passes</source>
<translation>der Bahnabstand oder die Rautiefe erfordert mehr als {} Bahnen</translation>
</message>
<message>
<location filename="../../model/cam/job.py"/>
<source>the workpiece</source>
<translation>Werkstück</translation>
</message>
<message>
<location filename="../../model/cam/links.py"/>
<source>the way up does not lead to the security plane</source>
<translation>der Weg nach oben führt nicht zur Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>machine</source>
<translation>Maschine</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>Spindle nose diameter</source>
<translation>Durchmesser der Spindelnase</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>The spindle nose is checked at this width.</source>
<translation>Die Spindelnase wird mit dieser Breite geprüft.</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>Greatest speed</source>
<translation>Höchste Drehzahl</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>The fastest that the spindle turns.</source>
<translation>Die höchste Drehzahl der Spindel.</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>Greatest feed</source>
<translation>Höchster Vorschub</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>The fastest that the machine feeds.</source>
<translation>Der höchste Vorschub der Maschine.</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>Rapid rate</source>
<translation>Eilgang</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>The machine's rapid traverse, for the cycle time.</source>
<translation>Die Eilganggeschwindigkeit der Maschine, für die Laufzeit.</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>travel</source>
<translation>Verfahrweg</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>How far the machine can move in X, Y and Z.</source>
<translation>Wie weit die Maschine in X, Y und Z fahren kann.</translation>
</message>
<message>
<location filename="../../model/cam/machine_fields.py"/>
<source>Travel</source>
<translation>Verfahrweg</translation>
</message>
<message>
<location filename="../../model/cam/milling/clearing.py"/>
<source>it lies outside the stock</source>
<translation>es liegt außerhalb des Rohteils</translation>
</message>
<message>
<location filename="../../model/cam/milling/clearing.py"/>
<source>covered</source>
<translation>verdeckt</translation>
</message>
<message>
<location filename="../../model/cam/milling/clearing.py"/>
<source>a cutter of {} mm reaches nothing in it</source>
<translation>ein Fräser von {} mm erreicht darin nichts</translation>
</message>
<message>
<location filename="../../model/cam/milling/clearing.py"/>
<source>its bottom allowance leaves nothing to cut</source>
<translation>das Bodenaufmaß lässt nichts zu zerspanen übrig</translation>
</message>
<message>
<location filename="../../model/cam/milling/layers.py"/>
<source>a depth of cut of {} mm needs more than {} layers</source>
<translation>eine Schnitttiefe von {} mm erfordert mehr als {} Zustellungen</translation>
</message>
<message>
<location filename="../../model/cam/milling/patterns.py"/>
<source>a stepover of {} mm needs more than {} passes</source>
<translation>ein Bahnabstand von {} mm erfordert mehr als {} Bahnen</translation>
</message>
<message>
<location filename="../../model/cam/milling/polylines.py"/>
<source>ignore</source>
<translation>ignore</translation>
</message>
<message>
<location filename="../../model/cam/milling/route.py"/>
<source>undercut</source>
<translation>Hinterschnitt</translation>
</message>
<message>
<location filename="../../model/cam/move_limit.py"/>
<source>{} would have more than {} moves</source>
<translation>{} hätte mehr als {} Bewegungen</translation>
</message>
<message>
<location filename="../../model/cam/stock/__init__.py"/>
<source>Checkpoint</source>
<translation>Checkpoint</translation>
</message>
<message>
<location filename="../../model/cam/stock/__init__.py"/>
<source>Removal</source>
<translation>Removal</translation>
</message>
<message>
<location filename="../../model/cam/stock/__init__.py"/>
<source>Samples</source>
<translation>Samples</translation>
</message>
<message>
<location filename="../../model/cam/stock/__init__.py"/>
<source>Stock</source>
<translation>Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/stock/ray_grid.py"/>
<source>the stock's surface is not closed</source>
<translation>die Oberfläche des Rohteils ist nicht geschlossen</translation>
</message>
<message>
<location filename="../../model/cam/stock/ray_grid.py"/>
<source>the cut stock is too intricate to fit in memory; set a coarser resolution</source>
<translation>das bearbeitete Rohteil ist zu fein gegliedert für den Arbeitsspeicher; stellen Sie eine gröbere Auflösung ein</translation>
</message>
<message>
<location filename="../../model/cam/stock/resolution.py"/>
<source>the resolution must be a length above 0, not {}</source>
<translation>die Auflösung muss eine Länge über 0 sein, nicht {}</translation>
</message>
<message>
<location filename="../../model/cam/stock/resolution.py"/>
<source>a resolution of {} mm needs too much memory for this stock; use {} mm or more</source>
<translation>eine Auflösung von {} mm braucht für dieses Rohteil zu viel Speicher; verwenden Sie {} mm oder mehr</translation>
</message>
<message>
<location filename="../../model/cam/stock/resolution.py"/>
<source>a resolution of {} mm is too coarse for this stock</source>
<translation>eine Auflösung von {} mm ist für dieses Rohteil zu grob</translation>
</message>
<message>
<location filename="../../model/cam/stock/segments.py"/>
<source>a move has no finite position or no tool direction</source>
<translation>eine Bewegung hat keine endliche Position oder keine Werkzeugrichtung</translation>
</message>
<message>
<location filename="../../model/cam/stock/segments.py"/>
<source>a move turns the tool right over, and does not say which way</source>
<translation>eine Bewegung schwenkt das Werkzeug ganz herum, ohne die Richtung anzugeben</translation>
</message>
<message>
<location filename="../../model/cam/stock/stock.py"/>
<source>stock</source>
<translation>Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/stock/stock.py"/>
<source>the stock has no volume</source>
<translation>das Rohteil hat kein Volumen</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Cutter</source>
<translation>Schneidteil</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Shank and holder</source>
<translation>Schaft und Halter</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Its place in the machine's tool table: the T word of the G-code.</source>
<translation>Der Platz in der Werkzeugtabelle der Maschine: das T-Wort des G-Codes.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Tool number</source>
<translation>Werkzeugnummer</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>What sort of tool it is, which decides its shape and the cuts that it can make.</source>
<translation>Die Art des Werkzeugs; sie bestimmt seine Form und die möglichen Schnitte.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>The cutting diameter.</source>
<translation>Der Schneidendurchmesser.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>The radius of a mill's corner; half the diameter for a ball.</source>
<translation>Der Eckenradius eines Fräsers; beim Kugelfräser der halbe Durchmesser.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Corner radius</source>
<translation>Eckenradius</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>The included angle of a drill's or countersink's point, such as 118°.</source>
<translation>Der ganze Spitzenwinkel eines Bohrers oder Senkers, etwa 118°.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Point angle</source>
<translation>Spitzenwinkel</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Between flank and axis. A tapered mill's is positive, and a dovetail mill's negative.</source>
<translation>Zwischen Flanke und Achse. Beim Kegelfräser positiv, beim Schwalbenschwanzfräser negativ.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Taper angle</source>
<translation>Kegelwinkel</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Flute length</source>
<translation>Schneidenlänge</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>How far up from the tip it cuts.</source>
<translation>Wie weit es von der Spitze aufwärts schneidet.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>teeth</source>
<translation>Zähne</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>The number of cutting edges.</source>
<translation>Die Anzahl der Schneiden.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Teeth</source>
<translation>Zähne</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>hand</source>
<translation>Schneidrichtung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>A right-hand tool cuts with M3, and a left-hand one with M4.</source>
<translation>Ein rechtsschneidendes Werkzeug schneidet mit M3, ein linksschneidendes mit M4.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>neutral</source>
<translation>neutral</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Hand</source>
<translation>Schneidrichtung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>pitch</source>
<translation>Steigung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Pitch</source>
<translation>Steigung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>The pitch of a tap or thread mill.</source>
<translation>Die Steigung eines Gewindebohrers oder Gewindefräsers.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Whether its edges reach the centre, so that it can plunge into solid stock.</source>
<translation>Ob die Schneiden bis zur Mitte reichen, sodass es ins Volle eintauchen kann.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Centre cutting</source>
<translation>Über Mitte schneidend</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Shank diameter</source>
<translation>Schaftdurchmesser</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Of the shank or neck above the flutes.</source>
<translation>Des Schafts oder Halses über den Schneiden.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Stick-out</source>
<translation>Auskragung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>From the tip to the holder's face.</source>
<translation>Von der Spitze bis zur Stirnfläche des Halters.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>stickout</source>
<translation>Auskragung</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Holder diameter</source>
<translation>Halterdurchmesser</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Of the chuck or its nut.</source>
<translation>Des Futters oder seiner Mutter.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>Assembly length</source>
<translation>Gesamtlänge</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>From the tip to the spindle nose, with the holder.</source>
<translation>Von der Spitze bis zur Spindelnase, mit Halter.</translation>
</message>
<message>
<location filename="../../model/cam/tool_fields.py"/>
<source>named</source>
<translation>benannt</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>No two tools have the same name.</source>
<translation>Keine zwei Werkzeuge haben denselben Namen.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>Anything else, such as the maker's number.</source>
<translation>Alles Weitere, etwa die Nummer des Herstellers.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>Note</source>
<translation>Notiz</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>No kind is chosen, so it is drawn as this one: {}.</source>
<translation>Es ist keine Art gewählt, daher wird es als diese dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>A point angle of {}° is assumed.</source>
<translation>Ein Spitzenwinkel von {}° wird angenommen.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>This {} has no point angle.</source>
<translation>Dieses Werkzeug ({}) hat keinen Spitzenwinkel.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>A sharp corner is assumed: enter its radius.</source>
<translation>Eine scharfe Ecke wird angenommen: Geben Sie ihren Radius ein.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>The corner radius is taken as {} mm.</source>
<translation>Als Eckenradius gilt {} mm.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>Its {}. The shorter length is used.</source>
<translation>{}. Die kürzere Länge wird verwendet.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>The {} changes from {} to {}.</source>
<translation>{} ändert sich von {} auf {}.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>The {} is {}, not {}.</source>
<translation>{} ist {}, nicht {}.</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>'{}' is no longer in the library: another window deleted or renamed it</source>
<translation>'{}' ist nicht mehr in der Bibliothek: Ein anderes Fenster hat es gelöscht oder umbenannt</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>another tool is named '{}'</source>
<translation>ein anderes Werkzeug heißt schon '{}'</translation>
</message>
<message>
<location filename="../../model/cam/tool_library.py"/>
<source>not set</source>
<translation>nicht gesetzt</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>flat:D, ball:D, bull:D:R, drill:D[:ANGLE] or v:D:ANGLE</source>
<translation>flat:D, ball:D, bull:D:R, drill:D[:ANGLE] oder v:D:ANGLE</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>turn</source>
<translation>turn</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>groove</source>
<translation>Nut</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>'{}' is a turning tool, and turning is not simulated; use {}</source>
<translation>'{}' ist ein Drehwerkzeug, und Drehen wird nicht simuliert; verwenden Sie {}</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>'{}' is not a shape; use {}, with sizes in mm</source>
<translation>'{}' ist keine Form; verwenden Sie {}, mit Maßen in mm</translation>
</message>
<message>
<location filename="../../model/cam/tool_shapes.py"/>
<source>the corner radius of '{}' is more than half its diameter</source>
<translation>der Eckenradius von '{}' ist größer als der halbe Durchmesser</translation>
</message>
<message>
<location filename="../../model/cam/tool_sizes.py"/>
<source>assembly is {} mm long, which is shorter than its {} mm of flutes</source>
<translation>Die Gesamtlänge von {} mm ist kürzer als die Schneidenlänge von {} mm</translation>
</message>
<message>
<location filename="../../model/cam/tool_sizes.py"/>
<source>stick-out is {} mm, which is shorter than its {} mm of flutes</source>
<translation>Die Auskragung von {} mm ist kürzer als die Schneidenlänge von {} mm</translation>
</message>
<message>
<location filename="../../model/cam/tool_sizes.py"/>
<source>assembly is {} mm long, which is shorter than its stick-out of {} mm</source>
<translation>Die Gesamtlänge von {} mm ist kürzer als die Auskragung von {} mm</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Cutting forces, chatter, tool wear, and whether the clamps hold.</source>
<translation>Schnittkräfte, Rattern, Werkzeugverschleiß und ob die Spannmittel halten.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The tool lengths and work offsets that are stored in the control.</source>
<translation>Die in der Steuerung gespeicherten Werkzeuglängen und Nullpunktverschiebungen.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The machine's own body and tool changer, and rapids that it does not run in a straight line.</source>
<translation>Der Maschinenkörper und der Werkzeugwechsler sowie Eilgänge, die die Maschine nicht geradlinig fährt.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>assumed</source>
<translation>angenommen</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The units</source>
<translation>Die Einheiten</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The stock</source>
<translation>Das Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The tool's clearance</source>
<translation>Der Freiraum des Werkzeugs</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The tool's use</source>
<translation>Der Einsatz des Werkzeugs</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Feed and speed</source>
<translation>Vorschub und Drehzahl</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The part's shape</source>
<translation>Die Form des Fertigteils</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The course of the run</source>
<translation>Der Ablauf des Programms</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>A check that was left out</source>
<translation>Eine ausgelassene Prüfung</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>An assumption</source>
<translation>Eine Annahme</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>stock-inferred</source>
<translation>stock-inferred</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>stock-moved</source>
<translation>stock-moved</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>fixture-in-stock</source>
<translation>fixture-in-stock</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>cuts-nothing</source>
<translation>cuts-nothing</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>outside-stock</source>
<translation>outside-stock</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>buried</source>
<translation>buried</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>breaks-through</source>
<translation>breaks-through</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>not-through</source>
<translation>not-through</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>security-plane</source>
<translation>security-plane</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>obstructed</source>
<translation>obstructed</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>no-speed</source>
<translation>no-speed</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>brep-differs</source>
<translation>brep-differs</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>faulty-brep</source>
<translation>faulty-brep</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>loose-piece</source>
<translation>loose-piece</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>loop-limit</source>
<translation>loop-limit</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>no-workplan</source>
<translation>no-workplan</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>no-toolpath</source>
<translation>no-toolpath</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>pass</source>
<translation>bestanden</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>unverified</source>
<translation>unbestätigt</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>fail</source>
<translation>nicht bestanden</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Fail: do not run this programme. It has {} error.</source>
<translation>Nicht bestanden: Starten Sie dieses Programm nicht. Es hat {} Fehler.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Fail: do not run this programme. It has {} errors.</source>
<translation>Nicht bestanden: Starten Sie dieses Programm nicht. Es hat {} Fehler.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>1 thing needs</source>
<translation>1 Punkt ist</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>{} things need</source>
<translation>{} Punkte sind</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Unverified: no error was found, but {} checking before you run it.</source>
<translation>Unbestätigt: Es wurde kein Fehler gefunden, aber {} vor dem Start zu prüfen.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Pass: no check found a fault in the setup as it is described.</source>
<translation>Bestanden: Keine Prüfung hat in der Aufspannung, wie sie beschrieben ist, einen Fehler gefunden.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The file names no units, so they are a guess: {}.</source>
<translation>Die Datei nennt keine Einheiten, daher sind sie geschätzt: {}.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Cutter, shank, holder and spindle nose against {}.</source>
<translation>Schneidteil, Schaft, Halter und Spindelnase gegen {}.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Rapid moves into stock, and pieces that come loose.</source>
<translation>Eilgänge ins Material und Stücke, die sich lösen.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>That each tool can make its cut: on its centre, sideways, and in a hole that fits a tap or reamer.</source>
<translation>Ob jedes Werkzeug seinen Schnitt ausführen kann: über Mitte, seitlich und in einer Bohrung, die zu Gewindebohrer oder Reibahle passt.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The spindle's direction, a tap's feed against its pitch, and feeds and speeds that no tool stands.</source>
<translation>Die Drehrichtung der Spindel, der Vorschub eines Gewindebohrers gegen seine Steigung sowie Vorschübe und Drehzahlen, die kein Werkzeug aushält.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>Gouges and rest material.</source>
<translation>Konturverletzungen und Restmaterial.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The machine's greatest {}.</source>
<translation>Die Höchstwerte der Maschine für {}.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>No clamp or vice is placed, so none is taken to be in the way.</source>
<translation>Es ist weder Spannpratze noch Schraubstock gesetzt, daher wird angenommen, dass nichts im Weg ist.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The table's height is not given, so there is taken to be room under the workpiece.</source>
<translation>Die Tischhöhe ist nicht angegeben, daher wird angenommen, dass unter dem Werkstück Platz ist.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>A usual collet chuck holds {}.</source>
<translation>Ein übliches Spannzangenfutter hält {}.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The spindle nose is no wider than {} mm.</source>
<translation>Die Spindelnase ist nicht breiter als {} mm.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>{} can plunge, with edges that reach the centre.</source>
<translation>Eintauchen ist möglich mit {}, da die Schneiden bis zur Mitte reichen.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The machine has the travel, speed and feed that the programme needs.</source>
<translation>Die Maschine hat Verfahrweg, Drehzahl und Vorschub, die das Programm braucht.</translation>
</message>
<message>
<location filename="../../model/cam/verdict.py"/>
<source>The machine runs Kerfline's paths. A controller that makes its own may choose others.</source>
<translation>Die Maschine fährt die Wege von Kerfline. Eine Steuerung, die eigene berechnet, kann andere wählen.</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>the first file is {} and the second {}</source>
<translation>die erste Datei ist {} und die zweite {}</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>only files of one format can be compared; {}</source>
<translation>nur Dateien desselben Formats lassen sich vergleichen; {}</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>other data</source>
<translation>sonstige Daten</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>Other data</source>
<translation>Sonstige Daten</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>order</source>
<translation>Reihenfolge</translation>
</message>
<message>
<location filename="../../model/compare/comparison.py"/>
<source>Order</source>
<translation>Reihenfolge</translation>
</message>
<message>
<location filename="../../model/compare/difference.py"/>
<source>added</source>
<translation>hinzugefügt</translation>
</message>
<message>
<location filename="../../model/compare/difference.py"/>
<source>removed</source>
<translation>entfernt</translation>
</message>
<message>
<location filename="../../model/compare/difference.py"/>
<source>changed</source>
<translation>geändert</translation>
</message>
<message>
<location filename="../../model/compare/matching.py"/>
<source>content</source>
<translation>Inhalt</translation>
</message>
<message>
<location filename="../../model/compare/matching.py"/>
<source>gist</source>
<translation>gist</translation>
</message>
<message>
<location filename="../../model/content.py"/>
<source>tool shapes</source>
<translation>Werkzeugformen</translation>
</message>
<message>
<location filename="../../model/content.py"/>
<source>Volume</source>
<translation>Volumen</translation>
</message>
<message>
<location filename="../../model/content.py"/>
<source>{} cannot be changed for one owner alone</source>
<translation>{} lässt sich nicht für eine Verwendung allein ändern</translation>
</message>
<message>
<location filename="../../model/dimensions/measuring.py"/>
<source>they are parallel</source>
<translation>sie sind parallel</translation>
</message>
<message>
<location filename="../../model/dimensions/measuring.py"/>
<source>two of the points are the same</source>
<translation>zwei der Punkte fallen zusammen</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>{} does not use {}</source>
<translation>{} verwendet {} nicht</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>name one of the {} that use {}: {}</source>
<translation>nennen Sie eines der {}, die {} verwenden: {}</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>'{}' cannot be added at {}; it takes {}</source>
<translation>'{}' lässt sich bei {} nicht hinzufügen; möglich ist: {}</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>nothing</source>
<translation>nichts</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>Add</source>
<translation>Hinzufügen</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>Duplicate</source>
<translation>Duplizieren</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>Delete</source>
<translation>Löschen</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>Move</source>
<translation>Verschieben</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>Paste</source>
<translation>Einfügen</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>this document has no option</source>
<translation>dieses Dokument hat keine Option</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>there is no tool {};</source>
<translation>es gibt kein Werkzeug {};</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>it has {}</source>
<translation>es hat {}</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>it has none</source>
<translation>es hat keine</translation>
</message>
<message>
<location filename="../../model/document.py"/>
<source>the edit would make the file unreadable: {}</source>
<translation>die Änderung würde die Datei unlesbar machen: {}</translation>
</message>
<message>
<location filename="../../model/editing/assignments.py"/>
<source>'{}' is not a language code such as en or de</source>
<translation>'{}' ist kein Sprachkürzel wie en oder de</translation>
</message>
<message>
<location filename="../../model/editing/assignments.py"/>
<source>{} ({}) has no field</source>
<translation>{} ({}) hat kein Feld</translation>
</message>
<message>
<location filename="../../model/editing/assignments.py"/>
<source>none</source>
<translation>keine</translation>
</message>
<message>
<location filename="../../model/editing/assignments.py"/>
<source>did you mean {}?</source>
<translation>meinten Sie {}?</translation>
</message>
<message>
<location filename="../../model/editing/dates.py"/>
<source>january february march april may june july august september october november december</source>
<translation>january february march april may june july august september october november december</translation>
</message>
<message>
<location filename="../../model/editing/dates.py"/>
<source>'{}' could mean {} or {}</source>
<translation>'{}' kann {} oder {} bedeuten</translation>
</message>
<message>
<location filename="../../model/editing/fixture_edits.py"/>
<source>fixture-model</source>
<translation>fixture-model</translation>
</message>
<message>
<location filename="../../model/editing/fixture_edits.py"/>
<source>Fixture from file</source>
<translation>Spannmittel aus Datei</translation>
</message>
<message>
<location filename="../../model/editing/fixture_edits.py"/>
<source>Fixtures</source>
<translation>Spannmittel</translation>
</message>
<message>
<location filename="../../model/editing/fixture_edits.py"/>
<source>the setup has a table already; change its height</source>
<translation>die Aufspannung hat schon einen Tisch; ändern Sie dessen Höhe</translation>
</message>
<message>
<location filename="../../model/editing/fixture_edits.py"/>
<source>the {} cannot be placed: {}</source>
<translation>{} lässt sich nicht platzieren: {}</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>{} or {}</source>
<translation>{} oder {}</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>'{}' could mean {}; enter one of those</source>
<translation>'{}' kann {} bedeuten; geben Sie eines davon ein</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>the hyphen in '{}' could join or subtract; write a space to join</source>
<translation>der Strich in '{}' kann verbinden oder abziehen; schreiben Sie zum Verbinden ein Leerzeichen</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>'{}' divides by zero</source>
<translation>'{}' teilt durch null</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>a product or a quotient takes one unit only</source>
<translation>ein Produkt oder Quotient darf nur eine Einheit haben</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>a divisor in brackets takes no unit</source>
<translation>ein Teiler in Klammern darf keine Einheit haben</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>inch</source>
<translation>Zoll</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>inches after feet need their unit</source>
<translation>Zoll nach Fuß brauchen ihre Einheit</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>a bracket is not closed</source>
<translation>eine Klammer ist nicht geschlossen</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>'{}' cannot be turned into {}</source>
<translation>'{}' lässt sich nicht in {} umrechnen</translation>
</message>
<message>
<location filename="../../model/editing/quantities.py"/>
<source>a plain number</source>
<translation>eine reine Zahl</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>duplicate</source>
<translation>duplizieren</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>delete</source>
<translation>löschen</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>move up</source>
<translation>nach oben verschieben</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>move down</source>
<translation>nach unten verschieben</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>copy</source>
<translation>kopieren</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>paste</source>
<translation>einfügen</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>nothing can be added at {}</source>
<translation>bei {} lässt sich nichts hinzufügen</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>cannot {} at {}</source>
<translation>{} ist bei {} nicht möglich</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>cannot {} {}</source>
<translation>nicht möglich: {} {}</translation>
</message>
<message>
<location filename="../../model/editing/structure.py"/>
<source>without a node</source>
<translation>ohne ein Element</translation>
</message>
<message>
<location filename="../../model/errors.py"/>
<source>there is no node '{}'; `kerfline info --json` lists the paths</source>
<translation>es gibt kein Element '{}'; `kerfline info --json` nennt die Pfade</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>integer</source>
<translation>Ganzzahl</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>boolean</source>
<translation>Wahrheitswert</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>choice</source>
<translation>Auswahl</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>texts</source>
<translation>Texte</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>date</source>
<translation>Datum</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>reference</source>
<translation>Verweis</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>list</source>
<translation>Liste</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>one of</source>
<translation>eines von</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>at most {} characters</source>
<translation>höchstens {} Zeichen</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>from {} to {}{}</source>
<translation>von {} bis {}{}</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>more than</source>
<translation>mehr als</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>at least</source>
<translation>mindestens</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>at most</source>
<translation>höchstens</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} must be {}: {}</source>
<translation>{} muss {} sein: {}</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} must be {}, not '{}'</source>
<translation>{} muss {} sein, nicht '{}'</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} needs a value</source>
<translation>{} braucht einen Wert</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} may have {}</source>
<translation>{} darf {} haben</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} must be {}, not {}</source>
<translation>{} muss {} sein, nicht {}</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} cannot be edited</source>
<translation>{} lässt sich nicht bearbeiten</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} cannot hold control characters</source>
<translation>{} darf keine Steuerzeichen enthalten</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>a number</source>
<translation>eine Zahl</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>a whole number</source>
<translation>eine ganze Zahl</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>yes or no</source>
<translation>ja oder nein</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>a date as YYYY-MM-DD</source>
<translation>ein Datum der Form JJJJ-MM-TT</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>{} numbers with ';' between them</source>
<translation>{} Zahlen mit ';' dazwischen</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>some</source>
<translation>einige</translation>
</message>
<message>
<location filename="../../model/field.py"/>
<source>given with its language, as {}.en</source>
<translation>mit Sprache angegeben, etwa als {}.en</translation>
</message>
<message>
<location filename="../../model/finding.py"/>
<source>error</source>
<translation>Fehler</translation>
</message>
<message>
<location filename="../../model/finding.py"/>
<source>warning</source>
<translation>Warnung</translation>
</message>
<message>
<location filename="../../model/finding.py"/>
<source>{} (and {} more like it)</source>
<translation>{} (und {} weitere dieser Art)</translation>
</message>
<message>
<location filename="../../model/finding.py"/>
<source>and {} more</source>
<translation>und {} weitere</translation>
</message>
<message>
<location filename="../../model/geometry/arrays.py"/>
<source>a direction has no length</source>
<translation>eine Richtung hat keine Länge</translation>
</message>
<message>
<location filename="../../model/geometry/arrays.py"/>
<source>an angle leaves two faces parallel</source>
<translation>ein Winkel macht zwei Flächen parallel</translation>
</message>
<message>
<location filename="../../model/geometry/lettering.py"/>
<source>lettering needs the package fonttools</source>
<translation>für Schrift wird das Paket fonttools benötigt</translation>
</message>
<message>
<location filename="../../model/geometry/lettering.py"/>
<source>matplotlib</source>
<translation>matplotlib</translation>
</message>
<message>
<location filename="../../model/geometry/lettering.py"/>
<source>lettering needs the font that comes with the package matplotlib</source>
<translation>für Schrift wird die Schriftart aus dem Paket matplotlib benötigt</translation>
</message>
<message>
<location filename="../../model/geometry/lettering.py"/>
<source>mpl-data/fonts/ttf/DejaVuSans.ttf</source>
<translation>mpl-data/fonts/ttf/DejaVuSans.ttf</translation>
</message>
<message>
<location filename="../../model/geometry/lettering.py"/>
<source>matplotlib's font DejaVu Sans cannot be read</source>
<translation>die Schriftart DejaVu Sans von matplotlib ist nicht lesbar</translation>
</message>
<message>
<location filename="../../model/geometry/mesh.py"/>
<source>stable</source>
<translation>stable</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>{} control points cannot carry a spline of degree {}</source>
<translation>{} Kontrollpunkte reichen nicht für einen Spline vom Grad {}</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>{} to {}</source>
<translation>{} bis {}</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>it has {} knots where {} are needed</source>
<translation>es gibt {} Knoten, nötig sind {}</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>edge</source>
<translation>Kante</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>its knots do not rise</source>
<translation>die Knoten steigen nicht an</translation>
</message>
<message>
<location filename="../../model/geometry/nurbs.py"/>
<source>each control point needs a weight above zero</source>
<translation>jeder Kontrollpunkt braucht ein Gewicht über null</translation>
</message>
<message>
<location filename="../../model/geometry/solids.py"/>
<source>its values describe no closed solid</source>
<translation>die Werte beschreiben keinen geschlossenen Körper</translation>
</message>
<message>
<location filename="../../model/geometry/space_above.py"/>
<source>its surfaces stand upright, so nothing lies over them</source>
<translation>die Flächen stehen senkrecht, daher liegt nichts über ihnen</translation>
</message>
<message>
<location filename="../../model/geometry/surfaces.py"/>
<source>it needs more than {} points</source>
<translation>es sind mehr als {} Punkte nötig</translation>
</message>
<message>
<location filename="../../model/geometry/surfaces.py"/>
<source>ij</source>
<translation>ij</translation>
</message>
<message>
<location filename="../../model/geometry/transforms.py"/>
<source>two axes are parallel</source>
<translation>zwei Achsen sind parallel</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>'Supplier' should be left out, as it equals the manufacturer; it is not printed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>missing-field</source>
<translation>missing-field</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is mandatory but has no value. Fill it in</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>has no value, which a revised drawing needs. Fill it in</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>ambiguous</source>
<translation>mehrdeutig</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is printed as written: {}</source>
<translation>wird gedruckt wie geschrieben: {}</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is '{}', not a date as YYYY-MM-DD; it is printed as written</source>
<translation>ist '{}', kein Datum der Form JJJJ-MM-TT; es wird gedruckt wie geschrieben</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is '{}', not {}</source>
<translation>ist '{}', nicht {}</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>too-long</source>
<translation>too-long</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is too long: it may have {}</source>
<translation>ist zu lang: erlaubt sind {}</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is '{}', not a ratio such as 2:1</source>
<translation>ist '{}', kein Verhältnis wie 2:1</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>lang</source>
<translation>lang</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>The code of the language in which the sheet is shown and printed, such as de.</source>
<translation>Das Kürzel der Sprache, in der das Blatt gezeigt und gedruckt wird, etwa de.</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>Language</source>
<translation>Sprache</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>ISO/TS 13399-72 drawing header</source>
<translation>Zeichnungskopf nach ISO/TS 13399-72</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>Languages</source>
<translation>Sprachen</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>Bill rows</source>
<translation>Stücklistenzeilen</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>Sheets</source>
<translation>Blätter</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>'Drawing format' is '{}', not A4 to A0; the sheet is {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>unknown-format</source>
<translation>unknown-format</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>'{}' has no text in '{}'; the sheet shows another language.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>language</source>
<translation>Sprache</translation>
</message>
<message>
<location filename="../../model/header/diff_keys.py"/>
<source>{} unknown elements</source>
<translation>{} unbekannte Elemente</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>All layers of the drawing are hidden</source>
<translation>Alle Layer der Zeichnung sind ausgeblendet</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>The drawing is empty</source>
<translation>Die Zeichnung ist leer</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>At {} the drawing is {} × {} mm, and is cut off to the sheet's {} × {} mm.</source>
<translation>Bei {} misst die Zeichnung {} × {} mm und wird auf die {} × {} mm des Blatts beschnitten.</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>It fits at {}, which you can enter as the scale.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>It fits at no standard scale.</source>
<translation>Sie passt in keinem Normmaßstab.</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>Drawing cut off: too large at {}</source>
<translation>Zeichnung beschnitten: zu groß bei {}</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>Plan tronqué : trop grand à {}</source>
<translation>Plan tronqué : trop grand à {}</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>does-not-fit</source>
<translation>does-not-fit</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>Drawing {} is not shown</source>
<translation>Zeichnung {} wird nicht gezeigt</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>Plan {} non représenté</source>
<translation>Plan {} non représenté</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>drawing-unit</source>
<translation>drawing-unit</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>'Drawing unit base' is not mm or in; the drawing is read in {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>The DXF file gives its unit as {}, but is read in {}, as 'Drawing unit base' says.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>drawing-scale</source>
<translation>drawing-scale</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>The header gives no scale; the drawing is at 1:1.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>The drawing has no layer '{}'; it has {}.</source>
<translation>Die Zeichnung hat keinen Layer '{}'; sie hat {}.</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Sparepart-Data</source>
<translation>Sparepart-Data</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>mandatory</source>
<translation>Pflicht</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>conditional</source>
<translation>bedingt</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>optional</source>
<translation>optional</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing header</source>
<translation>Zeichnungskopf</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Administration</source>
<translation>Verwaltung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Main data</source>
<translation>Hauptdaten</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing</source>
<translation>Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision</source>
<translation>Änderungsstand</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Item</source>
<translation>Artikel</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer and process</source>
<translation>Kunde und Prozess</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer-Block</source>
<translation>Customer-Block</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer</source>
<translation>Kunde</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Bill of material</source>
<translation>Stückliste</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Document creation date</source>
<translation>Erstelldatum des Dokuments</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Date de création du document</source>
<translation>Date de création du document</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Supplier</source>
<translation>Lieferant</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Fournisseur</source>
<translation>Fournisseur</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Manufacturer</source>
<translation>Hersteller</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Fabricant</source>
<translation>Fabricant</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing file</source>
<translation>Zeichnungsdatei</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Plan</source>
<translation>Plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>3D basic model file</source>
<translation>Datei des 3D-Basismodells</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>3D detailed model file</source>
<translation>Datei des 3D-Detailmodells</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Geometrical data file</source>
<translation>Geometriedatendatei</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Fichier des données géométriques</source>
<translation>Fichier des données géométriques</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Application data file</source>
<translation>Anwendungsdatendatei</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Fichier des données d'application</source>
<translation>Fichier des données d'application</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Manufacturer's drawing number</source>
<translation>Zeichnungsnummer des Herstellers</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de plan fabricant</source>
<translation>Numéro de plan fabricant</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 1</source>
<translation>Zeichnungsbenennung 1</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 1 du plan</source>
<translation>Description 1 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 2</source>
<translation>Zeichnungsbenennung 2</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 2 du plan</source>
<translation>Description 2 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 3</source>
<translation>Zeichnungsbenennung 3</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 3 du plan</source>
<translation>Description 3 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 4</source>
<translation>Zeichnungsbenennung 4</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 4 du plan</source>
<translation>Description 4 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing format</source>
<translation>Zeichnungsformat</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Format du plan</source>
<translation>Format du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Scale</source>
<translation>Maßstab</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing unit base</source>
<translation>Maßeinheit der Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Unité de base du plan</source>
<translation>Unité de base du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing design date</source>
<translation>Erstelldatum der Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Date de création du plan</source>
<translation>Date de création du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing designer name</source>
<translation>Ersteller der Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom du créateur du plan</source>
<translation>Nom du créateur du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing approved date</source>
<translation>Freigabedatum der Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Date de vérification du plan</source>
<translation>Date de vérification du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing approver name</source>
<translation>Zeichnung freigegeben von</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom du vérificateur du plan</source>
<translation>Nom du vérificateur du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision number</source>
<translation>Änderungsindex</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Indice de version</source>
<translation>Indice de version</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision change number</source>
<translation>Änderungsnummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Indice de révision</source>
<translation>Indice de révision</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision change description</source>
<translation>Beschreibung der Änderung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description de la modification</source>
<translation>Description de la modification</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision date</source>
<translation>Änderungsdatum</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Date de révision</source>
<translation>Date de révision</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Revision designer name</source>
<translation>Geändert von</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom du créateur de la révision</source>
<translation>Nom du créateur de la révision</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Item ID</source>
<translation>Artikelnummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de l'objet</source>
<translation>Numéro de l'objet</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Item name</source>
<translation>Artikelname</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de catalogue</source>
<translation>Numéro de catalogue</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Item description</source>
<translation>Artikelbeschreibung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description de la commande</source>
<translation>Description de la commande</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Item replacement for</source>
<translation>Ersatz für</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>En remplacement de</source>
<translation>En remplacement de</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer name</source>
<translation>Kundenname</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom du client</source>
<translation>Nom du client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer ID</source>
<translation>Kundennummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro client</source>
<translation>Numéro client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer item ID</source>
<translation>Artikelnummer des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro d'outil client</source>
<translation>Numéro d'outil client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer drawing number</source>
<translation>Zeichnungsnummer des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de plan du client</source>
<translation>Numéro de plan du client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer workpiece description</source>
<translation>Werkstückbenennung des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description client de la pièce à usiner</source>
<translation>Description client de la pièce à usiner</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer workpiece number</source>
<translation>Werkstücknummer des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro client de la pièce à usiner</source>
<translation>Numéro client de la pièce à usiner</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer cost centre</source>
<translation>Kostenstelle des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Centre de coût client</source>
<translation>Centre de coût client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer supplier number</source>
<translation>Lieferantennummer beim Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro fournisseur du client</source>
<translation>Numéro fournisseur du client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Customer country</source>
<translation>Land des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Pays du client</source>
<translation>Pays du client</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Process description</source>
<translation>Prozessbeschreibung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description du procédé</source>
<translation>Description du procédé</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Process number</source>
<translation>Prozessnummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro du procédé</source>
<translation>Numéro du procédé</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Process station name</source>
<translation>Name der Station</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom de la station du procédé</source>
<translation>Nom de la station du procédé</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Process station number</source>
<translation>Nummer der Station</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de la station du procédé</source>
<translation>Numéro de la station du procédé</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Machine tool number</source>
<translation>Maschinennummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de machine</source>
<translation>Numéro de machine</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Workpiece material</source>
<translation>Werkstoff des Werkstücks</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Matière à usiner</source>
<translation>Matière à usiner</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item position</source>
<translation>Stückliste: Position</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Position de nomenclature</source>
<translation>Position de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item pieces</source>
<translation>Stückliste: Menge</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nombre de pièces de nomenclature</source>
<translation>Nombre de pièces de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item description</source>
<translation>Stückliste: Benennung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Désignation de nomenclature</source>
<translation>Désignation de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item material</source>
<translation>Stückliste: Werkstoff</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Matière de nomenclature</source>
<translation>Matière de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item name</source>
<translation>Stückliste: Artikelname</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de produit de nomenclature</source>
<translation>Numéro de produit de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM customer item ID</source>
<translation>Stückliste: Artikelnummer des Kunden</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de nomenclature client de la pièce</source>
<translation>Numéro de nomenclature client de la pièce</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item size description</source>
<translation>Stückliste: Abmessung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description de nomenclature</source>
<translation>Description de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item kind</source>
<translation>Stückliste: Art</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Nom de la pièce de nomenclature</source>
<translation>Nom de la pièce de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item attribute</source>
<translation>Stückliste: Merkmal</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Attribut de nomenclature</source>
<translation>Attribut de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item included</source>
<translation>Stückliste: im Lieferumfang</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Partie de nomenclature incluse dans la livraison</source>
<translation>Partie de nomenclature incluse dans la livraison</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item drawing number</source>
<translation>Stückliste: Zeichnungsnummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Numéro de plan de nomenclature</source>
<translation>Numéro de plan de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item ID</source>
<translation>Stückliste: Artikelnummer</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Identifiant de nomenclature</source>
<translation>Identifiant de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>BOM item note</source>
<translation>Stückliste: Bemerkung</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Remarque de nomenclature</source>
<translation>Remarque de nomenclature</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>millimetres</source>
<translation>Millimeter</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>inches</source>
<translation>Zoll</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>pouces</source>
<translation>pouces</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>wear part</source>
<translation>Verschleißteil</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>usure</source>
<translation>usure</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>accessory</source>
<translation>Zubehör</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>accessoire</source>
<translation>accessoire</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>body</source>
<translation>Körper</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>corps</source>
<translation>corps</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>fixed part</source>
<translation>Festteil</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>fixe</source>
<translation>fixe</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>insert</source>
<translation>Schneidplatte</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>plaquette</source>
<translation>plaquette</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>spare part</source>
<translation>Ersatzteil</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>rechange</source>
<translation>rechange</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>needed to function</source>
<translation>funktionsnotwendig</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>fonctionnel</source>
<translation>fonctionnel</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>required</source>
<translation>erforderlich</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>requis</source>
<translation>requis</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>en option</source>
<translation>en option</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Leave it out if it is the manufacturer.</source>
<translation>Lassen Sie es leer, wenn es der Hersteller ist.</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>A4, A3, A2, A1 or A0 chooses the frame.</source>
<translation>A4, A3, A2, A1 oder A0 wählt den Rahmen.</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawn size to real size, such as 2:1.</source>
<translation>Gezeichnete zu wirklicher Größe, etwa 2:1.</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Needed once the drawing has been revised.</source>
<translation>Nötig, sobald die Zeichnung geändert wurde.</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>{} characters</source>
<translation>{} Zeichen</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Pos.</source>
<translation>Pos.</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Rep.</source>
<translation>Rep.</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Qty</source>
<translation>Menge</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Description</source>
<translation>Beschreibung</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Identifiant</source>
<translation>Identifiant</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Attr.</source>
<translation>Merkm.</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Incl.</source>
<translation>Inkl.</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Taille</source>
<translation>Taille</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Drawing number</source>
<translation>Zeichnungsnummer</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Numéro de plan</source>
<translation>Numéro de plan</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Remarque</source>
<translation>Remarque</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Tool drawing</source>
<translation>Werkzeugzeichnung</translation>
</message>
<message>
<location filename="../../model/header/layout.py"/>
<source>Plan d'outil</source>
<translation>Plan d'outil</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>Printing</source>
<translation>Drucken</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>print</source>
<translation>print</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>frame</source>
<translation>Rahmen</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>The customer's frame, as SVG or DXF.</source>
<translation>Der Zeichnungsrahmen des Kunden, als SVG oder DXF.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>The table that says which value goes where in the frame.</source>
<translation>Die Tabelle, die festlegt, welcher Wert wo im Rahmen steht.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>drawing</source>
<translation>Zeichnung</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>The DXF drawing, in place of the one that the header names.</source>
<translation>Die DXF-Zeichnung, anstelle der im Zeichnungskopf genannten.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>logo</source>
<translation>Logo</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>A PNG, JPG or SVG picture.</source>
<translation>Ein PNG-, JPG- oder SVG-Bild.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>The layers left out.</source>
<translation>Die weggelassenen Layer.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>Hidden layers</source>
<translation>Ausgeblendete Layer</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>A mapping table that has no file of its own. It goes before `mapping`.</source>
<translation>Eine Zuordnungstabelle ohne eigene Datei. Sie hat Vorrang vor `mapping`.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>Mapping</source>
<translation>Zuordnung</translation>
</message>
<message>
<location filename="../../model/internal_errors.py"/>
<source>there is not enough memory</source>
<translation>der Arbeitsspeicher reicht nicht</translation>
</message>
<message>
<location filename="../../model/internal_errors.py"/>
<source>this is a fault in Kerfline, not in the file ({}); {}=1 shows the traceback</source>
<translation>das ist ein Fehler in Kerfline, nicht in der Datei ({}); {}=1 zeigt den Traceback</translation>
</message>
<message>
<location filename="../../model/internal_errors.py"/>
<source>{} is not drawn.</source>
<translation>{} wird nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/internal_errors.py"/>
<source>a shape was not made</source>
<translation>eine Form wurde nicht erzeugt</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>job file</source>
<translation>Auftragsdatei</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>options</source>
<translation>Optionen</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>one</source>
<translation>eins</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>this document has no job file</source>
<translation>dieses Dokument hat keine Auftragsdatei</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>The job file</source>
<translation>Die Auftragsdatei</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>{}: {}. Nothing in this job file is used.</source>
<translation>{}: {}. Nichts aus dieser Auftragsdatei wird verwendet.</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>{}: the line 'version = 1' is missing.</source>
<translation>{}: Die Zeile 'version = 1' fehlt.</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>a section for this kind of document</source>
<translation>ein Abschnitt für diese Dokumentart</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>[{}."its name"]</source>
<translation>[{}."its name"]</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>this is not used, since it must stand under the heading {}.</source>
<translation>dies wird nicht verwendet, da es unter der Überschrift {} stehen muss.</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>a key of [{}]</source>
<translation>ein Schlüssel von [{}]</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>{}. The value is not used.</source>
<translation>{}. Der Wert wird nicht verwendet.</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>Did you mean {}?</source>
<translation>Meinten Sie {}?</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>It takes {}.</source>
<translation>Möglich ist: {}.</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>'{}' is not {}, and is not used.{}</source>
<translation>'{}' ist nicht {} und wird nicht verwendet.{}</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>{} must be a list of texts in quotes</source>
<translation>{} muss eine Liste von Texten in Anführungszeichen sein</translation>
</message>
<message>
<location filename="../../model/job_file.py"/>
<source>{} must be a text in quotes</source>
<translation>{} muss ein Text in Anführungszeichen sein</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>an {}</source>
<translation>{}</translation>
</message>
<message>
<location filename="../../model/shapes/digests.py"/>
<source>missing</source>
<translation>fehlt</translation>
</message>
<message>
<location filename="../../model/shapes/digests.py"/>
<source>{} instances</source>
<translation>{} Instanzen</translation>
</message>
<message>
<location filename="../../model/shapes/digests.py"/>
<source>{} points</source>
<translation>{} Punkte</translation>
</message>
<message>
<location filename="../../model/shapes/items.py"/>
<source>curve</source>
<translation>Kurve</translation>
</message>
<message>
<location filename="../../model/shapes/items.py"/>
<source>it is taken for a tessellation of the exact shape, which is drawn</source>
<translation>es gilt als Vernetzung der exakten Form, die dargestellt wird</translation>
</message>
<message>
<location filename="../../model/shapes/items.py"/>
<source>it is wireframe</source>
<translation>es ist ein Drahtmodell</translation>
</message>
<message>
<location filename="../../model/shapes/items.py"/>
<source>its kind is not supported</source>
<translation>diese Art wird nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/shapes/items.py"/>
<source>#{} holds itself, or too many copies</source>
<translation>#{} enthält sich selbst oder zu viele Kopien</translation>
</message>
<message>
<location filename="../../model/shapes/records.py"/>
<source>#{} is missing or broken</source>
<translation>#{} fehlt oder ist defekt</translation>
</message>
<message>
<location filename="../../model/shapes/records.py"/>
<source>a reference is not given</source>
<translation>ein Verweis fehlt</translation>
</message>
<message>
<location filename="../../model/shapes/records.py"/>
<source>{} is not a placement in space</source>
<translation>{} ist keine Lage im Raum</translation>
</message>
<message>
<location filename="../../model/shapes/records.py"/>
<source>{} scales or mirrors, which is not supported</source>
<translation>{} skaliert oder spiegelt, was nicht unterstützt wird</translation>
</message>
<message>
<location filename="../../model/shapes/records.py"/>
<source>{} does not hold three usable numbers</source>
<translation>{} enthält keine drei brauchbaren Zahlen</translation>
</message>
<message>
<location filename="../../model/shapes/remarks.py"/>
<source>{} has faces that cannot be tessellated and are not drawn: {}.</source>
<translation>{} hat Flächen, die sich nicht vernetzen lassen und nicht dargestellt werden: {}.</translation>
</message>
<message>
<location filename="../../model/shapes/remarks.py"/>
<source>{} may be drawn wrongly: {}.</source>
<translation>{} wird möglicherweise falsch dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/shapes/units.py"/>
<source>millimetre</source>
<translation>Millimeter</translation>
</message>
<message>
<location filename="../../model/shapes/units.py"/>
<source>{}metre</source>
<translation>{}meter</translation>
</message>
<message>
<location filename="../../model/sheet/page.py"/>
<source>Liberation Sans</source>
<translation>Liberation Sans</translation>
</message>
<message>
<location filename="../../model/sheet/page.py"/>
<source>Arial</source>
<translation>Arial</translation>
</message>
<message>
<location filename="../../model/sheet/page.py"/>
<source>Helvetica</source>
<translation>Helvetica</translation>
</message>
<message>
<location filename="../../model/sheet/page.py"/>
<source>DejaVu Sans</source>
<translation>DejaVu Sans</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>about</source>
<translation>etwa</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Concerns</source>
<translation>Betrifft</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Read before cutting</source>
<translation>Vor der Bearbeitung lesen</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>{}: some balloons or dimensions have no room; go by the list.</source>
<translation>{}: Für einige Positionsnummern oder Maße ist kein Platz; richten Sie sich nach der Liste.</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>The frame has no room for the views, which are left out.</source>
<translation>Im Rahmen ist kein Platz für die Ansichten; sie entfallen.</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Views</source>
<translation>Ansichten</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Scale {}. {}</source>
<translation>Maßstab {}. {}</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Read the note before cutting</source>
<translation>Vor der Bearbeitung den Hinweis lesen</translation>
</message>
<message>
<location filename="../../model/sheet/pagination.py"/>
<source>Read the {} notes before cutting</source>
<translation>Vor der Bearbeitung die {} Hinweise lesen</translation>
</message>
<message>
<location filename="../../model/sheet/paperwork.py"/>
<source>Several</source>
<translation>Mehrere</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/filling.py"/>
<source>{}: no value is mapped to {}; left blank.</source>
<translation>{}: Kein Wert ist {} zugeordnet; bleibt leer.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/filling.py"/>
<source>The mapping names fields that {} lacks: {}.</source>
<translation>Die Zuordnung nennt Felder, die in {} fehlen: {}.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/filling.py"/>
<source>the drawing area</source>
<translation>die Zeichenfläche</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/filling.py"/>
<source>The mapping puts {} off the paper of {}.</source>
<translation>Die Zuordnung legt {} außerhalb des Papiers von {}.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/filling.py"/>
<source>{} prints texts that look like another drawing's: {}. Place a field over each (Frame &gt; Edit Fields); a blank one erases it.</source>
<translation>{} druckt Texte, die von einer anderen Zeichnung zu stammen scheinen: {}. Setzen Sie über jeden ein Feld (Rahmen &gt; Felder bearbeiten); ein leeres Feld löscht ihn.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/frame.py"/>
<source>sheet-index</source>
<translation>sheet-index</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>{} leaves only {} free; blocks may cover its lines.</source>
<translation>{} lässt nur {} frei; Blöcke können seine Linien verdecken.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>none of its fields is mapped</source>
<translation>keines seiner Felder ist zugeordnet</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>it has no fields</source>
<translation>er hat keine Felder</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>{}: {}, so the header is printed in a block of its own, and the frame's texts as they stand. Place fields in the window (Frame &gt; Edit Fields), and save the mapping.</source>
<translation>{}: {}, daher wird der Zeichnungskopf in einem eigenen Block gedruckt, die Texte des Rahmens unverändert. Setzen Sie im Fenster Felder (Rahmen &gt; Felder bearbeiten) und speichern Sie die Zuordnung.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>printed in an extra block</source>
<translation>in einem Zusatzfeld gedruckt</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>not printed</source>
<translation>nicht gedruckt</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/framed_sheets.py"/>
<source>{} has no place for {}; {}.</source>
<translation>{} hat keinen Platz für {}; {}.</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/mapping.py"/>
<source>Sheet as n/N</source>
<translation>Blatt als n/N</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/mapping.py"/>
<source>Number of this sheet</source>
<translation>Nummer dieses Blatts</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/mapping.py"/>
<source>Number of sheets</source>
<translation>Anzahl der Blätter</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/mapping.py"/>
<source>Paper size</source>
<translation>Papierformat</translation>
</message>
<message>
<location filename="../../model/sheet/title_block/mapping.py"/>
<source>Document type</source>
<translation>Dokumentart</translation>
</message>
<message>
<location filename="../../model/source.py"/>
<source>{} overlaps another patch or leaves the text</source>
<translation>{} überschneidet eine andere Änderung oder liegt außerhalb des Texts</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>not closed</source>
<translation>nicht geschlossen</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>Schema</source>
<translation>Schema</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>not stated</source>
<translation>nicht angegeben</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>Unit in the file</source>
<translation>Einheit in der Datei</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>Products</source>
<translation>Produkte</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>Bodies</source>
<translation>Körper</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>The body #{}</source>
<translation>Der Körper #{}</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>No unit is stated; lengths are taken as mm.</source>
<translation>Es ist keine Einheit angegeben; Längen gelten als mm.</translation>
</message>
<message>
<location filename="../../model/step/content.py"/>
<source>The file holds no body that can be drawn.</source>
<translation>Die Datei enthält keinen darstellbaren Körper.</translation>
</message>
<message>
<location filename="../../model/step/diff_keys.py"/>
<source>instance</source>
<translation>Instanz</translation>
</message>
<message>
<location filename="../../model/step/diff_keys.py"/>
<source>id</source>
<translation>ID</translation>
</message>
<message>
<location filename="../../model/step/faces.py"/>
<source>the control points of {} form no grid</source>
<translation>die Kontrollpunkte von {} bilden kein Gitter</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>datum</source>
<translation>Bezug</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>Wireframe is not drawn (curves and points: {}).</source>
<translation>Drahtgeometrie wird nicht dargestellt (Kurven und Punkte: {}).</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>The external file {} is not opened or drawn.</source>
<translation>Die externe Datei {} wird weder geöffnet noch dargestellt.</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>document</source>
<translation>Dokument</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>{} is not drawn: no product that is shown holds it.</source>
<translation>{} wird nicht dargestellt: Kein gezeigtes Produkt enthält es.</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>Dimensions, tolerances and annotations (PMI) are not drawn.</source>
<translation>Maße, Toleranzen und Anmerkungen (PMI) werden nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>Construction geometry is not drawn.</source>
<translation>Hilfsgeometrie wird nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/step/omissions.py"/>
<source>Colours and transparency for single instances are not drawn; each has its product's.</source>
<translation>Farben und Transparenz einzelner Instanzen werden nicht dargestellt; jede hat die ihres Produkts.</translation>
</message>
<message>
<location filename="../../model/step/products.py"/>
<source>unknown</source>
<translation>unbekannt</translation>
</message>
<message>
<location filename="../../model/step/products.py"/>
<source>Product {}</source>
<translation>Produkt {}</translation>
</message>
<message>
<location filename="../../model/step/products.py"/>
<source>description</source>
<translation>Beschreibung</translation>
</message>
<message>
<location filename="../../model/step/products.py"/>
<source>The component {}</source>
<translation>Die Komponente {}</translation>
</message>
<message>
<location filename="../../model/step/styles.py"/>
<source>Draws see-through what the file makes so. Clicks pass through it.</source>
<translation>Stellt durchsichtig dar, was die Datei so angibt. Klicks gehen hindurch.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>The part number.</source>
<translation>Die Teilenummer.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>The name that the file gives.</source>
<translation>Der Name laut Datei.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>What the product is.</source>
<translation>Was das Produkt ist.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>The product's revision.</source>
<translation>Der Änderungsstand des Produkts.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>The name of this use of the product.</source>
<translation>Der Name dieser Verwendung des Produkts.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>location</source>
<translation>Lage</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>Its origin in the assembly that holds it.</source>
<translation>Der Ursprung in der übergeordneten Baugruppe.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>{} has no placement; it is put at its assembly's origin.</source>
<translation>{} hat keine Lage; es wird in den Ursprung seiner Baugruppe gesetzt.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>{} has no shape in this file.</source>
<translation>{} hat in dieser Datei keine Form.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>{} is not drawn here: it holds itself, or is nested too deep.</source>
<translation>{} wird hier nicht dargestellt: Es enthält sich selbst oder ist zu tief verschachtelt.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>Components and bodies beyond the first {} are not drawn.</source>
<translation>Komponenten und Körper nach den ersten {} werden nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>NURBS face</source>
<translation>NURBS-Fläche</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>Solid</source>
<translation>Körper</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>Draws the bodies that the file marks as invisible.</source>
<translation>Stellt die Körper dar, die die Datei als unsichtbar kennzeichnet.</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>Hidden bodies</source>
<translation>Ausgeblendete Körper</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>invisibility</source>
<translation>invisibility</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>The file hides every body; all are drawn.</source>
<translation>Die Datei blendet jeden Körper aus; alle werden dargestellt.</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>The file hides this body, so it is not drawn; the option show_hidden draws it.</source>
<translation>Die Datei blendet diesen Körper aus, daher wird er nicht dargestellt; die Option show_hidden stellt ihn dar.</translation>
</message>
<message>
<location filename="../../model/step/visibility.py"/>
<source>The file hides single faces or instances, which are drawn: {}.</source>
<translation>Die Datei blendet einzelne Flächen oder Instanzen aus, die dennoch dargestellt werden: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>degrees</source>
<translation>Grad</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>is no known kind of tool</source>
<translation>ist keine bekannte Werkzeugart</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>duplicate-id</source>
<translation>duplicate-id</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>unused</source>
<translation>nicht verwendet</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>Units</source>
<translation>Einheiten</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>clockwise</source>
<translation>Rechtslauf</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} is not part of ISO 14649-10 or -11, so Kerfline does not use it. It is kept on saving.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} has {} values where {} are expected. Some may be read in the wrong place, so check them under Properties.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>The file gives {} as the {}, which does not belong there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} That does not change the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} Check what is cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>The file leaves out the {}, which the standard requires. A controller may refuse it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>and the</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>'{}' holds a value of the wrong type, which is not used. Enter it again.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>bounded_surface pcurve definitional_representation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>toolpaths and basic curves</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and all manufacturing data</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and basic surfaces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and all curves and surfaces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features, basic surfaces and topology</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features, all curves and surfaces, and topology</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>year</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>month</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>day</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>elements</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>boss</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>translate</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>rotate</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>dimension</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>feedrate</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Roughing needs a side allowance of zero or more. Enter how much to leave for finishing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Roughing needs a bottom allowance of zero or more. Enter how much to leave for finishing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A counterbored or countersunk hole needs two round holes of different diameters. Check its holes against the drawing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>This kind of endmill has no tip or flank angle. Check the tool's kind and its angles</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A reduced feed or speed at the {} needs the depth over which it holds. Enter that depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Back boring needs an oriented spindle stop, or the tool may hit the hole's wall. Enter the angle in its machine functions</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Both a feed and a feed per tooth are given, and a controller may take either. Clear one of them</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The ball mill's radius is not half its diameter, or lies off its axis. Check the tool's sizes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A slot with one end condition must be a loop. Give it a second end</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The profile crosses itself, so it is not clear what to cut. Correct its points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The path crosses itself, so it is not clear what to cut. Correct its points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>One of the two holes must be tapered, or no countersink is cut. Give it a taper</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Several rows need a row spacing and a row direction. Enter both</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A thread belongs on a round hole, a boss or a circular profile. Check what it is applied to</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Each variable of an offset needs an initial value, or the offset is not known. Enter one</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The operations are listed on the compound feature's elements, and not on the whole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A floor's region has no operations of its own</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>removal</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>No shape is given</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The instruction is empty</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A person needs a first or a last name</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The address is empty</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such date</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such day</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such time</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such time zone</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>rule</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The name {} is used twice. That does not change the cut, but the steps are easier to tell apart if you rename one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Nothing uses this geometry, so it does not change the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A placement needs three coordinates; z is taken as 0.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>(and {} more like it)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>spindle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>cutspeed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>This cannot be run without its {}. Add what is missing under Properties.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>No feed above zero is given, so the tool cannot cut. Enter a feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>No spindle or cutting speed is given, so the tool would not turn. Enter a speed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The feed is per tooth, but the tool has no number of teeth. Enter the tool's teeth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>anticlockwise</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The spindle turns {}, but "{}" is a {}-hand tool and cuts {}. Change the speed's sign. If the whole file means the other sign, change 'clockwise' among its units.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The feature {} does not list the operation {}. The step is run all the same; check that it machines the right feature.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>{} runs after {}, against the order that {} asks for. Check the order of the steps.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature lies outside the stock and removes nothing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature should go through, but its depth ends in the inferred stock, so it is cut blind</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature is blind, but is shown open, since the inferred stock ends at its floor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>its cutting depth of {} mm</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The hole is drawn through, but {} ends in material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The hole is drawn blind, but {} breaks through the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>({} of its {} copies)</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>{}{}. Check its position and depth against the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature is blind, but its floor breaks through the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The {} lies partly outside the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature starts under material that nothing removes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature should go through, but its depth ends in material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's end should be open, but lies in material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's start should be open, but lies in material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot overhangs the stock's side, and so lacks a wall</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's end should be closed, but lies outside the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's start should be closed, but lies outside the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>as opened</source>
<translation>wie geöffnet</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Workingsteps</source>
<translation>Arbeitsschritte</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Features</source>
<translation>Formelemente</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Operations</source>
<translation>Operationen</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Tools</source>
<translation>Werkzeuge</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>the setup has no workpiece with a stock</source>
<translation>die Aufspannung hat kein Werkstück mit Rohteil</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>No collision is checked, as the simulation failed: {}.</source>
<translation>Es wird keine Kollision geprüft, da die Simulation fehlgeschlagen ist: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>The simulation</source>
<translation>Die Simulation</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>as stated</source>
<translation>wie angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>features at full size</source>
<translation>Formelemente in voller Größe</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>after step {} of {}, {}</source>
<translation>nach Schritt {} von {}, {}</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Toolpath</source>
<translation>Werkzeugweg</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>generated by Kerfline; a controller may choose another</source>
<translation>von Kerfline erzeugt; eine Steuerung kann einen anderen wählen</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Conformance class</source>
<translation>Konformitätsklasse</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>unnamed</source>
<translation>unbenannt</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>Explicit toolpaths</source>
<translation>Ausgeschriebene Werkzeugwege</translation>
</message>
<message>
<location filename="../../model/stepnc/content.py"/>
<source>{} mm at feed, {} mm rapid</source>
<translation>{} mm im Vorschub, {} mm im Eilgang</translation>
</message>
<message>
<location filename="../../model/stepnc/diff_keys.py"/>
<source>(as written)</source>
<translation>(wie geschrieben)</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>Feed</source>
<translation>Vorschub</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>Spindle</source>
<translation>Spindel</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>{} rpm {}</source>
<translation>{} U/min {}</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>Guessed</source>
<translation>Geschätzt</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>has no diameter; enter one to simulate its cuts</source>
<translation>hat keinen Durchmesser; geben Sie einen ein, um die Schnitte zu simulieren</translation>
</message>
<message>
<location filename="../../model/stepnc/display/captions.py"/>
<source>, {}° point</source>
<translation>, Spitze {}°</translation>
</message>
<message>
<location filename="../../model/stepnc/display/control_nets.py"/>
<source>commands</source>
<translation>Befehle</translation>
</message>
<message>
<location filename="../../model/stepnc/display/control_nets.py"/>
<source>placement</source>
<translation>Lage</translation>
</message>
<message>
<location filename="../../model/stepnc/display/feature_dimensions.py"/>
<source>Feature</source>
<translation>Formelement</translation>
</message>
<message>
<location filename="../../model/stepnc/display/feature_dimensions.py"/>
<source>depth</source>
<translation>Tiefe</translation>
</message>
<message>
<location filename="../../model/stepnc/display/feature_dimensions.py"/>
<source>radius</source>
<translation>Radius</translation>
</message>
<message>
<location filename="../../model/stepnc/display/feature_dimensions.py"/>
<source>spacing</source>
<translation>Abstand</translation>
</message>
<message>
<location filename="../../model/stepnc/display/profile_dimensions.py"/>
<source>points</source>
<translation>Punkte</translation>
</message>
<message>
<location filename="../../model/stepnc/display/profile_dimensions.py"/>
<source>points.{}</source>
<translation>points.{}</translation>
</message>
<message>
<location filename="../../model/stepnc/display/profile_dimensions.py"/>
<source>points.{}+{}</source>
<translation>points.{}+{}</translation>
</message>
<message>
<location filename="../../model/stepnc/display/profile_dimensions.py"/>
<source>first</source>
<translation>erste</translation>
</message>
<message>
<location filename="../../model/stepnc/display/profile_dimensions.py"/>
<source>second</source>
<translation>zweite</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>Show the uncut stock as a ghost.</source>
<translation>Zeigt das unbearbeitete Rohteil durchscheinend.</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>Mark the corners of the planes above which the tool may travel freely.</source>
<translation>Markiert die Ecken der Ebenen, über denen das Werkzeug frei fahren darf.</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>Mark the points where the workpiece is held.</source>
<translation>Markiert die Punkte, an denen das Werkstück gehalten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>Outline where the tool may not go.</source>
<translation>Umreißt, wohin das Werkzeug nicht fahren darf.</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>A clamping point</source>
<translation>Ein Spannpunkt</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>The restricted area</source>
<translation>Der Sperrbereich</translation>
</message>
<message>
<location filename="../../model/stepnc/display/setup_guides.py"/>
<source>The security plane</source>
<translation>Die Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/stepnc/display/toolpaths.py"/>
<source>the programme's toolpaths</source>
<translation>die Werkzeugwege des Programms</translation>
</message>
<message>
<location filename="../../model/stepnc/display/toolpaths.py"/>
<source>The toolpath</source>
<translation>Der Werkzeugweg</translation>
</message>
<message>
<location filename="../../model/stepnc/display/toolpaths.py"/>
<source>The toolpath is taken to be that of the pattern's base feature, and is run on each member.</source>
<translation>Der Werkzeugweg gilt als der des Grundelements des Musters und wird an jedem Glied gefahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>lineage</source>
<translation>lineage</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>programme</source>
<translation>Programm</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>slots</source>
<translation>Nuten</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {} {}</source>
<translation>{} {}</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {}</source>
<translation>{}</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>#{}, which is missing or broken</source>
<translation>#{}, das fehlt oder defekt ist</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>not given</source>
<translation>nicht angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {} of {} is {}</source>
<translation>{} von {} ist {}</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {} of {} is {}, not {}</source>
<translation>{} von {} ist {}, nicht {}</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>not a usable number</source>
<translation>keine brauchbare Zahl</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {} of {} is not above zero</source>
<translation>{} von {} ist nicht größer als null</translation>
</message>
<message>
<location filename="../../model/stepnc/entity.py"/>
<source>the {} of {} ({}) are not two or three usable numbers</source>
<translation>{} von {} ({}) sind keine zwei oder drei brauchbaren Zahlen</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>Which of the alternatives is run. On the machine, the controller chooses.</source>
<translation>Welche der Alternativen ausgeführt wird. An der Maschine wählt die Steuerung.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>Branch of {}</source>
<translation>Zweig von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>branch{}</source>
<translation>Zweig{}</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>No project names a main workplan; the workingsteps are taken in file order. Check that this is the order in which to cut.</source>
<translation>Kein Projekt nennt einen Hauptarbeitsplan; die Arbeitsschritte gelten in der Reihenfolge der Datei. Prüfen Sie, ob in dieser Reihenfolge bearbeitet werden soll.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>workingstep</source>
<translation>Arbeitsschritt</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The mark that this waits for is never set. The machine would wait here for ever.</source>
<translation>Die Marke, auf die hier gewartet wird, wird nie gesetzt. Die Maschine würde hier endlos warten.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The workplan has more than {} steps; the rest is left out.</source>
<translation>Der Arbeitsplan hat mehr als {} Schritte; der Rest wird weggelassen.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The {} contains itself, or is nested more than {} deep.</source>
<translation>{} enthält sich selbst oder ist tiefer als {} verschachtelt.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The {} is not run, so what it machines is not drawn: {}.</source>
<translation>{} wird nicht ausgeführt, daher wird die Bearbeitung nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>shifts its workpiece by an offset that is probed or set during the run. The toolpaths do not follow it. Take it out, and set the work offset at the machine.</source>
<translation>verschiebt das Werkstück um einen Wert, der während des Laufs gemessen oder gesetzt wird. Die Werkzeugwege folgen dem nicht. Entfernen Sie ihn, und setzen Sie die Nullpunktverschiebung an der Maschine.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The {} cannot be run here, so what it machines is not drawn.</source>
<translation>{} lässt sich hier nicht ausführen, daher wird die Bearbeitung nicht dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>is of a kind that Kerfline cannot run, so its steps would be missing.</source>
<translation>ist von einer Art, die Kerfline nicht ausführen kann, daher würden seine Schritte fehlen.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>runs its branches at the same time. With one spindle, they run one after another.</source>
<translation>führt seine Zweige gleichzeitig aus. Mit einer Spindel laufen sie nacheinander.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>it has no alternatives</source>
<translation>es gibt keine Alternativen</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>Of the alternatives, {} is run. You can pick another under Properties &gt; Options.</source>
<translation>Von den Alternativen wird {} ausgeführt. Unter Eigenschaften &gt; Optionen können Sie eine andere wählen.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>condition</source>
<translation>Bedingung</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The run assumes that {}. At the machine, other steps may run.</source>
<translation>Der Lauf nimmt an: {}. An der Maschine können andere Schritte laufen.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>is decided at the machine, by a probe or a variable, and Kerfline follows only one outcome. Put the steps that you want in its place.</source>
<translation>wird an der Maschine durch einen Messtaster oder eine Variable entschieden, und Kerfline folgt nur einem Ausgang. Setzen Sie die gewünschten Schritte an diese Stelle.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>The loop does not end; it is stopped after {} passes. Check its condition.</source>
<translation>Die Schleife endet nicht; sie wird nach {} Durchläufen angehalten. Prüfen Sie ihre Bedingung.</translation>
</message>
<message>
<location filename="../../model/stepnc/execution.py"/>
<source>has not ended after {} passes, and the rest would be missing.</source>
<translation>ist nach {} Durchläufen nicht beendet, und der Rest würde fehlen.</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>the probing {} measures no offset</source>
<translation>die Messung {} ermittelt keine Verschiebung</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>{} contains itself, or is nested too deep</source>
<translation>{} enthält sich selbst oder ist zu tief verschachtelt</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>'{}', which the programme does not set, is 0</source>
<translation>'{}', das vom Programm nicht gesetzt wird, ist 0</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>operand</source>
<translation>Operand</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>{} is not a condition</source>
<translation>{} ist keine Bedingung</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>operands</source>
<translation>Operanden</translation>
</message>
<message>
<location filename="../../model/stepnc/expressions.py"/>
<source>an operand of {} is missing</source>
<translation>ein Operand von {} fehlt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>builders</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>occurrences</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>its dimensions leave no volume</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>this kind of feature is not supported</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>it is missing, or is no boss</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The boss #{}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{}; the picture shows it cut away</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>its z axis is not that of the feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The floor radius around {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>both its wall and the floor are inclined</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The depth of {} ends above the floor; it is carried down to the floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>outside-feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{} lies outside the feature, and leaves nothing standing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{} misses the feature as placed; it is placed from the feature's origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} contains itself</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} is nested more than {} deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} holds no feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>An element</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>it is missing or broken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth is a length, not a plane; it is measured down from the feature's origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>its depth plane does not lie below its origin</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>{} is not supported as its floor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth plane's normal is given in workpiece coordinates; the floor is level.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth plane stands upright; the floor is drawn level, through its origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The tilt of the depth plane</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>the floor is level, through the plane's origin</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The placement of the {} repeats the feature's, and is ignored.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>its {} does not lie in the feature's xy plane</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The {} lies off the feature's xy plane, and is projected onto it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>{} has no members</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>patterns are expanded to {} members at most</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>A placement's X direction lies along its own axis, and is ignored.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>An entry of the {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>the {} of {} is not a whole number above zero</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>An omitted or relocated member has an index outside the pattern, and is ignored.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>index</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>The pattern goes round more than once; omitted members come on top of its number.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>the circle's diameter of {} is negative</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>The base feature already lies on the pattern's circle, and is not moved out again.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>Only the swept area inside the face boundary is cut; the tool may take more.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>The face boundary</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>The course of travel is not straight; the profile is kept square to it, on its right.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>{} leaves the feature's xy plane</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>its course of travel has no length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The boundary has the material on its right; the pocket is drawn inside it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The pocket has no bottom condition; its floor is the depth plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The planar radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>the floor is a sphere</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>the floor is flat, at the pocket's depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>its floor leaves no volume</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>its orthogonal radius is negative</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The orthogonal radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>it does not fit the pocket</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The floor's sphere does not span the pocket; around it the floor is level.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>profile</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The standard does not say which side of a closed shape profile goes; the inside is cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The removal direction points to neither side of the boundary; its right is cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The removal direction points to neither side of the boundary; its hollow side is cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor's plane does not lie below the origin; the depth plane is taken instead.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor is said to lie at the start of the sweep; it is drawn where its plane is.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor's plane and the depth plane differ; the floor's is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The direction of the swept shape</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>the walls follow the feature's z axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The length of the swept shape and the depth differ; the depth is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>general</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>its profile encloses nothing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>its profile crosses itself</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>{} is not supported as its boundary</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>The closed profile's curve is open; a straight line closes it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>The profile's curve lies off the feature's xy plane, and is projected onto it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>{} does not have 3 to {} sides</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>its boundary has no length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>The boundary ends inside the stock; it is carried straight on to the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>there is no stock on its open side</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>No stock is given, so how far the feature reaches on its open side is a guess.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>{} is not an open profile</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the sweep angle of {} is not between 0° and 360°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>its profile does not reach below its origin</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>a radius of its profile is negative</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the {} angle of {} is not below 90°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the radii of {} do not fit its width</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The V profile has no tilt angle; it is drawn symmetrical.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the angles of {} do not open upwards</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the cross bar of {} does not fit its stem and radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The T profile's cross bar is as deep as the slot or deeper, which leaves no stem.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The chamfering of the T profile</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>it does not fit the stem</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/travel_paths.py"/>
<source>its course of travel has no length in its xy plane</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/travel_paths.py"/>
<source>{} is not a travel path</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>its wall slopes by 90° or more</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>The floor radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>it does not fit the feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>both the wall and the floor are inclined</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>The floor radius is sheared to follow the inclined floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>The projected curve is open; a straight line closes it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>it is projected square to the direction of its depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>No stock is given; the curve is projected on the region's xy plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>its projection misses the stock</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no surfaces of its own</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} lacks surfaces</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>a surface runs beyond any usable size</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>A surface is so large that its facets may lie over {} mm from it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>As written, the surface lies over the stock; its z values are taken as depths.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no borders, and there is no stock to end it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no borders; it is drawn across the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} is endless; it is drawn from parameter 0 to 1.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>What lies under an overhang</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>only what is seen along the feature's z axis is cut</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>region</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>floor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>face</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{}; the floor is flat, at the feature's depth</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>the floor is free-form</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} does not lie under the feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>The floor's surface does not span the feature; beside it the floor is the depth plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_features.py"/>
<source>its internal angle is not between 0° and 180°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_features.py"/>
<source>its course of travel lies in the plane of its arc</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The depth plane is inclined; the hole's wall ends where its axis meets that plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The hole has no depth; the deepest cutting depth of its operations is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>the depth of {} is not given</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The through hole has no depth; it is drawn to the far side of the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The taper comes to a point above the depth plane; the hole ends there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The hole has no bottom condition; it is drawn flat.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>its corner radius does not fit the hole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The {} is not a kind of hole bottom; the hole ends flat at its depth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The bottom's sphere is narrower than the hole; it is sunk into a flat floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>it does not fit the cone</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The conical bottom</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>its tip angle is not between 0° and 180°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is too large for one flank; it is taken as the drill's point angle.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is taken from the axis; the standard takes it from the floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is taken from the floor, as the standard says, but suits the axis better.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile is placed beside the course of travel; it is drawn centred on it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>its depth plane does not lie below its course</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile opens sideways; a groove is drawn with its floor at the profile's placement.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot is a loop, but its course is open; a straight line closes it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>the length of {} is not given</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The open slot's path has no length; it is drawn right across the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile's curve lies flat; its y is taken as the height.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile does not stand square to the course of travel; it is turned so.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The depth plane is not at the profile's lowest point; the slot is {} mm deep.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile lies above the slot; it is drawn from the top down, centred on the course.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot has one end condition; it is drawn at the end of the course, the start open.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>Each end condition after the second</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot's {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>the slot ends with its course</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot_ends.py"/>
<source>the corner radii of {} do not fit the slot</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/slot_ends.py"/>
<source>The ridges of the slot's profile are left out of its shaped ends.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/step.py"/>
<source>The tilt angle suits neither the floor nor the wall; the profile angle sets the wall.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>the greatest length of {} is not above zero</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>A thread of over {} turns is drawn as a plain sleeve.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The number of threads is too large for a pitch; it is taken as threads per inch.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread's hand is neither left nor right; it is drawn right-handed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>form</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread form '{}' is unknown; the ISO metric profile is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>its minor, pitch and major diameter are not in rising order</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread's crest</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>its diameters and form give the profile</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>no-material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The diameter of {} leaves no material for the thread.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>its operations have no cutter location path at feed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>its toolpaths have more than {} moves</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>The {} is swept as a cylinder of its diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>basiccurve</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>What {} removes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>only an upright tool's location is swept</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>neither {} nor {} has a wall that drops from the other's floor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>one of its features is not drawn, as {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>{} has too many copies</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>The wall is not evenly steep under the edge; its mean slope is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>at its angle it does not meet the second feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>an offset is negative</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>its offsets lie too far apart for its radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>its offsets are too large for its radius</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>angles</source>
<translation>Winkel</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>tooth</source>
<translation>Zahn</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>toleranced</source>
<translation>toleriert</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>ratio</source>
<translation>Verhältnis</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>In this file, positive is clockwise, seen from the holder.</source>
<translation>In dieser Datei ist positiv Rechtslauf, vom Halter aus gesehen.</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>ratios</source>
<translation>Verhältnisse</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>The limits, as +0.3/-0.1 or ±0.2, or a fit such as H7.</source>
<translation>Die Abmaße, als +0.3/-0.1 oder ±0.2, oder eine Passung wie H7.</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>{} tolerance</source>
<translation>Toleranz für {}</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>A point of {}.</source>
<translation>Ein Punkt von {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>Point {}</source>
<translation>Punkt {}</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>Links</source>
<translation>Verknüpfungen</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>Placement</source>
<translation>Lage</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>{}position</source>
<translation>{}position</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>{}axis</source>
<translation>{}axis</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>its solid model is not closed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>Nothing is checked against the workpiece: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>No stock is given; a block of {} mm is inferred from the solid model. Check it against your stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The solid model has {} outside the stock. Check the stock's size and place.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The feature cuts {} from the workpiece's solid model, which is what is shown. Check which of the two is right.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The features leave {} that the solid model, which is shown, lacks. Check which of the two is right.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>{} mm³ around ({})</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} contains itself or is nested too deeply</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} does not have two or more usable points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} has no ends: it must be trimmed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>segments</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} lacks segments</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>The segments of {} do not meet; straight lines join them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} has more than {} turns</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>The ends of {} do not lie on its {}; it is drawn through them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} trims {} by parameter, which is not supported</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>a trim of {} lies beyond the ends of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>An end of {} does not lie on {}; the nearest point is taken.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>an end of {} is not given</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>dir</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>pnt</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>magnitude</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The shape before</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The shape after</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The removed shape</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The in-process geometry</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>a curve runs beyond any usable size</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the focal distance of {} is zero</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} is not supported as a curve</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} does not have two or more usable control points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>degree</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>The degree of {} counts its control points; it is taken to be one less.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} control points of {} cannot carry degree {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} has no usable control points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>uv</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>The degrees of {} count its control points; they are taken to be one less.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the control points of {} cannot carry degree {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the weights of {} do not match its control points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>a weight of {} is not above zero</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{}knots</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{}multiplicities</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the knots of {} do not match their multiplicities</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} has no knots</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} control points of {} make no whole pieces of degree {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} of {} are not a list of numbers</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>{} is not supported</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>{} is too thin to be material</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>No stock is given; a block of {} mm is inferred from the features. Check it against your stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>items</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>{} is not supported as a surface</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>{} has no curve</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>a curve on a surface that is swept from {} is not supported</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>it runs off {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The workpiece</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>Features, stock and solid model could not be compared: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>{} {} to {}</source>
<translation>{} {} bis {}</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>No stock is given, so editing has moved the inferred stock's faces: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>To keep the stock as it was, set the stock box to {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The feature has no placement; it is put at the origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>its {} copies are too many to cut, so each is outlined in red</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>What the {} removes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The boss</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>no drawn feature holds it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>No workingstep that is run machines this feature, so it is not cut from the stock. Add a step for it if it is wanted.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>it has no stock, and no feature to infer one from</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>set of machine functions</source>
<translation>Satz Maschinenfunktionen</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>set of feed and speed</source>
<translation>Schnittdatensatz</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>cylinder</source>
<translation>Zylinder</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>step feature</source>
<translation>Absatz</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>open slot end</source>
<translation>offenes Nutende</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>contact toolpath</source>
<translation>Kontaktbahn</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>spline</source>
<translation>Spline</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>spline surface</source>
<translation>Splinefläche</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>Bézier curve</source>
<translation>Bézierkurve</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>Bézier surface</source>
<translation>Bézierfläche</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>branch</source>
<translation>Verzweigung</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>loop</source>
<translation>Schleife</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>choice of steps</source>
<translation>Auswahl von Schritten</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>group of simultaneous steps</source>
<translation>Gruppe gleichzeitiger Schritte</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>group of steps in any order</source>
<translation>Gruppe von Schritten in beliebiger Folge</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>security plane</source>
<translation>Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>feed and speed</source>
<translation>Vorschub und Drehzahl</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>variable</source>
<translation>Variable</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>value</source>
<translation>Wert</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>X direction</source>
<translation>X-Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>feed per tooth</source>
<translation>Vorschub je Zahn</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>focal distance</source>
<translation>Brennweite</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>side allowance</source>
<translation>Seitenaufmaß</translation>
</message>
<message>
<location filename="../../model/stepnc/nouns.py"/>
<source>bottom allowance</source>
<translation>Bodenaufmaß</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/allowances.py"/>
<source>allowance</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>the stock box has no volume</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>No stock is given; a block is inferred from the toolpaths. Check it against your stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>there is no stock, and nothing to infer one from; enter a stock box under Properties &gt; Options</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>has no shape but its toolpaths</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>Gouges and rest material are not checked, since {} {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/contact.py"/>
<source>tool axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The dwell is left out: a tap that turns while Z stands still would strip its thread.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The G-code stops for the test cut to be measured; the simulation does not wait.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>cut</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>No pitch is given; the feed and speed make it {} mm.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The tap keeps one speed and its pitch, in and out; the other feeds and speeds are left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>no thread gives the pitch of its helix</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>its tool is no narrower than the thread</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The thread names no hole, so the helix goes no deeper than the thread. Its last turn is not cut all round.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The thread mill stops at the hole's bottom, so the last {} mm of the thread are not cut all round. Drill the hole that much deeper.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The back borer's tip is taken as its edge, and its cutting depth counts from the far side. It is simulated as fully round, so its stopped pass through the hole shows as a collision.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>the step has no security plane that the tool can draw back to</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>a toolpath is missing or broken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>{} cannot be followed: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>dwell</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>its operation has no trajectory before it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>its operation has no trajectory after it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>A connecting path with no speed or technology of its own is taken to be rapid.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>The toolpath does not start as the one before it ends; a straight move joins them.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The tool is set on the surface as if it had no taper and no point, and leaves some material.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>Where the surface runs nearly along the planes or upright, the scallops are higher than asked.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The feature has no parameter lines; u and v are taken as its x and y.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The {} of a free-form operation runs along the tool's axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The path follows facets that lie up to {} mm from the true surface.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>stepover</source>
<translation>Bahnabstand</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>its leading line runs along the tool's axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>No stepover is given, so the leading line is the only pass.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>forward</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>sideward</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The two directions do not span u and v; the passes run along u.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The {} is not above zero, and is taken as not given.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>no paths are generated for {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>paths are generated only for a tool along the feature's z axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>its paths</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>the operation finds nothing to cut</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>{} does not fit the feature: {}. Choose a smaller tool.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>{} is not milled: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>thread</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>the thread does not run along its feature's z axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>the {} does not run around an upright hole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The start point lies off the hole's axis; the hole is drilled on its axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The operation has no start point; the {} is drilled where it is widest.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The cutting depth is that of the hole's tip; it is measured to the tool's tip.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>it has no cutting depth, and its feature is not drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The centre drilling has no cutting depth; only the tool's point is sunk.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>cut-short</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>syntax</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>the workplan has more than {} steps, which is too many to run</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>Kerfline generates the paths that the file lacks; a controller may choose others.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>The programme runs no machining workingstep.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>A step of this workplan is missing or broken, and is not run.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>the run</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>The step is not run: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>at step {}, {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>benddist</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>its angle is not between 0 and 90°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>the trajectory beside it has no length</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>program</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>home</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>load</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>unload</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>{} moves the workpiece, but the file does not say how. The G-code stops for the operator to do it, and the simulation goes on as if nothing had moved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a probing, for which Kerfline has no moves. The G-code can only stop there, for you to measure by hand.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Measure by hand: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a function that Kerfline does not know, so it would be missing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a second channel. With one spindle, its steps run in turn with the first one's.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>G-code has no word for {}. It stops for the operator to set that.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>needs {}, for which G-code has no word. It can only stop for the operator to set that.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The spindle stops at {}° (M19), which is not simulated. Check that the machine can orient its spindle, and where the tool's edge then points.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>passes a back borer through its hole, but does not say at which angle the spindle stops.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>{} Give its machine functions an oriented spindle stop.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Switch the chip removal on</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Measure the test cut and adjust the tool</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>coolant</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>mist</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Exchange the pallet</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>position {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>its place for {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Index the {} to {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>coolant through the spindle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>at a pressure of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>a coolant pressure of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>the clamping of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>a process model</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>the function '{}'</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>adaptive control</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Its toolpaths differ in coolant, which is on for the whole step.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The feed is to follow the spindle, but only a tapping is synchronised.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The feed is meant for the contact point, but is run at the tool's centre.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The boring tool forbids a retract movement. Check how it leaves the hole.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The approach has no room as given; a smaller or steeper one is used where it has none.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The retract has no room as given; a smaller or steeper one is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>Part of the undercut is left, since the cutter's head has no way into it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>Material still lies over the feature, and the tool cuts through it. Check the order of the steps.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>That leaves about {} mm³ uncut. Make room, or use a smaller cutter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The retract plane is not above the stock; rapids run at z = {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>{} is too wide for the feature's corners or narrow parts. Material stays there unless a smaller tool follows.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The free-form operation has no toolpath or strategy; it is milled in level layers.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is negative, and is taken as not given.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is 0, and is taken as not given.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>its strategy is explicit, but it has no toolpath</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strategy {} is not known; contour-parallel is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>An overlap of {} cannot be cut; {} is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strokes are joined by straight lines, not by {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>cutmode</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>it lies along the tool's axis</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strokes run along X, and not in the feed direction: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The tool is not tilted for its {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is our own choice: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} cannot descend at {}°</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} is not a cutter location trajectory</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} has no path</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>explicit</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>all</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Toolpaths and simulation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>paths</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Which toolpaths are drawn: the file's, generated ones too, or none. A selected step shows its own.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Toolpaths</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>The block to simulate on, in place of the first workpiece's stock: X0, Y0, Z0, X1, Y1, Z1.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Stock box</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>resolution</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>The spacing of the simulation's grid. If it is not set, it follows the size of the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Resolution</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/parallel_curves.py"/>
<source>its {} has no direction at one point</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/parallel_curves.py"/>
<source>{} lacks points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/planner.py"/>
<source>turning is not simulated</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>Kerfline keeps its path clear of {}. A controller's own path may not be.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>The path is cut short so that {} misses {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>No path for {} keeps clear of {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>{} needs {} beside the workpiece to run out, but {} stands only {} away. A controller would run into it. Move the workpieces {} further apart, or use a smaller cutter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>Its stock is inferred, and there may be none there.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>The security plane lies below the top of the stock. Raise it, or rapid moves may hit the stock.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>The security plane does not clear {}, so Kerfline's links go higher.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>{} A controller that keeps to the plane would crash.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/setups.py"/>
<source>The restricted area is not checked: {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>Neither the operation nor its toolpaths turn the spindle. Give it a speed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>The tap is fed at {} mm/min, but a pitch of {} mm at {} rpm needs {} mm/min. Correct the feed, or leave it out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>The operation gives no usable {}; {} {} is assumed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The tool axis has three coordinates; it is read as a direction, not as yaw and tilt.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>its tool is tilted against a surface normal that it does not give</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The tool is set on the surface as if it had no taper and no point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The surface normal points away from the tool, which is set on it even so.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>its speed profile is not above zero throughout</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>it does not have one curve for each of its axes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>what the axis {} moves depends on the machine</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>no path before it says where the axis {} stands</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The machine's X, Y and Z are taken to place the tool's tip in the operation's coordinates.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>new:</source>
<translation>new:</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>New {}</source>
<translation>Neu: {}</translation>
</message>
<message>
<location filename="../../model/stepnc/remarks.py"/>
<source>A controller may read it otherwise, so check the result.</source>
<translation>Eine Steuerung kann es anders lesen; prüfen Sie daher das Ergebnis.</translation>
</message>
<message>
<location filename="../../model/stepnc/remarks.py"/>
<source>The real cut may differ from the picture there.</source>
<translation>Der wirkliche Schnitt kann dort vom Bild abweichen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/__init__.py"/>
<source>Pa</source>
<translation>Pa</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The workpiece that it belongs to.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The operations that make it, in their order.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline that is projected.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction in which the outline is projected.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The faces that make it up.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The path along which the profile is swept.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The profile that is swept along the path.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline of the finished face.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Islands that are left standing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The shape of the bottom.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline that is open on one side.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline of the remaining side, or the wall's section.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The centre of the curved floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The radius of the floor, or of its edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The floor's surface.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How the slot starts and ends.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds one corner of the slot's end.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The side on which material is removed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>At which end of the sweep the floor lies.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The taper; none for a cylinder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Measured from the surface, for a plunge or a lead.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How much of the sphere the cap covers.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The features that it is made of.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The feature that is repeated.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one member to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many places the pattern has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Members that are moved from their places.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Members that are left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter of the pitch circle.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far each member is turned about its own axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the member is moved round the circle.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Which member is meant.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one column to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction of travel.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Whether the curve is run forwards.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many rows the pattern has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many members a row has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one row to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction from one row to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction in which the member is moved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the member is moved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The places of the members.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>One of the two features that meet at the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the chamfer and the first feature's face.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it reaches onto the first feature.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it reaches onto the second feature.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The stretch that is threaded or knurled.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The feature that carries it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Yes for an internal thread.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Further words of the thread's designation.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The thread's tolerance class.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The thread's form, such as metric.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The largest diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The smallest diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at which ridge and groove are equally wide.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter before knurling.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The count of threads for a unit of length.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Right-hand or left-hand.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length of full thread.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length with the run-out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size of the thread's crest.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The catalogue that defines the thread.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>What limits the use of the specification.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Identifies the specification or a part of it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size across.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the corner at the foot of that wall.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far that wall or face leans.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The width of the T's head.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The height of the T's head.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size of a chamfer of the T.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the bottom of the V.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the two flanks of the V.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it leans.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How much of the circle is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The curve of the outline.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many sides the polygon has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Whether the diameter is over the corners or across the flats.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How the roughness is measured.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The surfaces for which it holds.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Which surface is meant.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at the feature's origin.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length along the turning axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The section of the shoulder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The side on which material remains.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The section that is revolved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How deep the knurl is.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The spacing of the knurl's teeth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the bottom of the knurl's grooves.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the knurl's teeth and the axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From the feature's origin down to its floor. A drill's point goes deeper.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The nominal diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The nominal radius.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size along the profile's X.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size along the profile's Y.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the profile is swept.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the corners, seen from above.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the edge between wall and floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the walls lean from the feature's axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the cone's flank and a level floor; 31° for a 118° drill.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the point of the cone.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at full depth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the hole's wall and its axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The paths that the file spells out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How many axes move, and how the tool is tilted.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Coolant and the machine's other functions.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the controller must keep to this path.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The speed that is held.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the tool stays still.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The curve that the tool follows.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool's direction along the curve.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The surface's normal along the curve.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the tool cuts with its side or its end.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The machine's axes that are moved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The values for each axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the move up to the security plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the move down from the security plane.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where the move meets the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the cut at that point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The length of the slanted lead.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the tool's axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool is turned sideways from the feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the feed is coupled to the spindle, as for threads.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the operator's feed override is locked.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the operator's spindle override is locked.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The controller's own way of adapting the feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The coolant's pressure.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the coolant is applied.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether mist coolant is on.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether coolant runs through the spindle.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The axes that are clamped.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the chip conveyor runs.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction in which the spindle is stopped.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>A model of the process, for the controller.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the tool enters the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the tool leaves the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The pattern in which the tool moves.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether passes run one way or to and fro.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How closely the surface is followed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>From one pass to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far a straight move may leave the curve.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The highest ridge between passes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the first pass.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The side on which the next pass lies.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Square to the planes in which the passes lie.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The curve that leads the passes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>No means a single pass, as on a casting.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How one stroke is linked to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Clockwise (cw) or anticlockwise (ccw).</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Climb or conventional milling at the wall.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the speed that is used on entry.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the feed that is used on entry.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep the slow entry goes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the speed that is used at the end.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the feed that is used at the end.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth that marks the slow end.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the drill stays after each peck.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the spindle stops before the tool is drawn out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep the trial cut goes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where the tool waits while the trial cut is measured.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the tap is in a floating holder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the helix is cut on the way in.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>A constant spindle speed, or a constant cutting speed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed for each turn, in place of the feedrate.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The spindle's speed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The spindle speed that is never exceeded.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether this support is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the way back.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed on the way back.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool lifts off for the way back.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed while lifting off.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed while stepping to the next pass.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The factor by which it changes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the depth is shared among the passes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Along which flank the tool steps in.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>From one plunge to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays for finishing.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the plunge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool plunges.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The height above the feature's origin at which feeding starts and ends.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where cutting starts, in the feature's coordinates.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool runs past open sides.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The deepest cut of one pass.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The widest cut of one pass.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays on the walls.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays on the floor.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep to drill, in place of the feature's depth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The size of the hole that is there already.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the tool stays at full depth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed on the way out, as a multiple of the feed on the way in.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth of the first peck.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth of each further peck.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the drill lifts between pecks; zero lifts it right out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool's speed along its path.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed for each tooth, in place of the feedrate.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the feed holds at the tool's centre (tcp) or where it cuts (ccp).</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Negative is clockwise, seen from the holder. A right-hand tool needs that.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The speed of the cutting edge, in place of the spindle speed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How much of the tool's width runs over the pass before.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Climb or conventional milling.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether flood coolant is on.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool that is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed and speed that are used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Rapid, or a multiple of the technology's feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What this stretch of the path is for.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What it is called.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The size along its axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How far it is approved.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the date and time.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How local time differs from UTC.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the person's name.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the postal address.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How the owner is reached.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workplan that the programme runs.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpieces that are made.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Who answers for the programme.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>When the programme was released.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What it is made of.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpiece that it is cut from.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The exact shape of the finished part.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's shape.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where the workpiece is held.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The standard that names the material.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The material's name in that standard.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Further named values.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The value.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The unit of the value.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What is machined.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How it is machined.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpiece's shape around this step.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variable that takes the result.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where probing starts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The distance that the probe should find.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The probe that is used.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How far from the workpiece probing starts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variables that hold the correction.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The most wear that is accepted.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the operator is shown.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The channel of the controller that is meant.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The steps that it holds.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How the workpieces lie on the machine.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The measured correction of the position.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where the tool may not go.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the setter is told.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The test that decides what runs.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs if the test holds.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs if the test fails.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs for as long as the test holds.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variable that is set.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where its value comes from.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its value when the programme starts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the test is made of.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The position to index to.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The geometry that it holds, and its coordinates.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The name that the programme gives it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where its origin lies, in the coordinates of what holds it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its local Z. A feature's material lies the other way.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its local X.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The height of the plane above which the tool moves freely.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its X, from the corner at its position.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its Y, from the corner at its position.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its Z, from the corner at its position.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Holds wherever no other tolerance is stated.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The tool's type and sizes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The cutting edges.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the gauge line to the cutting edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angles of the cutting edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How long the edge lasts in the cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The edge's rake.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The clearance behind the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A further angle of the edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The holder's diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the tool has coolant channels.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The size of the lead at the tool's tip.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Half the angle of the tool's point; 59° for a 118° drill.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The whole angle of the tool's point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the tool's flank and its axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the tip to the centre of the edge radius.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the axis to the centre of the edge radius.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The radius at the small end of the cone.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The width of the cut that it leaves.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angle between the cutting edges.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The length of the drilling part.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the tool must move clear of the wall to be drawn out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The diameter that the tool cuts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The deepest cut that it can take.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The smallest diameter that it can cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The largest diameter that it can cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The diameter of each step.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The length of each step.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The teeth that count for the feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How the cutting edge lies to the feed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Which edge the angle is given for.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angle at the outside of the tip.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The thread's nominal diameter.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From one crest to the next.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the thread's flanks.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Internal or external.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the crest is cut too.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The size across the holder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The height of the holder.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The free length of the tool.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The side towards which it cuts.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Rounds the insert's corner.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The insert's inscribed circle.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The pattern that it presses.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The width of the knurling wheel.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the wheel's teeth and its axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the holder's back to the cutting point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the cutting point to the tool's second corner.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The shape of a corner of the insert.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A size of the chamfer on the insert's corner.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The cutting edges around the tool.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A right-hand tool cuts when it turns clockwise.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How far up the tool can cut.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The radius at the corner of the cutting edge.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the spindle's gauge line to the tool's tip.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>ahead exact behind</source>
<translation>ahead exact behind</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>cartesian parameter unspecified</source>
<translation>cartesian parameter unspecified</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>shaft hole</source>
<translation>shaft hole</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>cw ccw</source>
<translation>cw ccw</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>bottom side bottom_and_side</source>
<translation>bottom side bottom_and_side</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>tcp ccp</source>
<translation>tcp ccp</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>approach lift connect non_contact contact trajectory_path</source>
<translation>approach lift connect non_contact contact trajectory_path</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>side front</source>
<translation>side front</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>left right neutral</source>
<translation>left right neutral</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>forward zigzag</source>
<translation>forward zigzag</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>climb conventional</source>
<translation>climb conventional</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>left right</source>
<translation>left right</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>straghtline lift_shift_plunge degouge loop_back</source>
<translation>straghtline lift_shift_plunge degouge loop_back</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>flood mist through_tool</source>
<translation>flood mist through_tool</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>straight diagonal diamond</source>
<translation>straight diagonal diamond</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>internal external</source>
<translation>internal external</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>cartesian_point real</source>
<translation>cartesian_point real</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>pcurve surface</source>
<translation>pcurve surface</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>vector direction</source>
<translation>vector direction</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>toolpath_speed ratio speed_name</source>
<translation>toolpath_speed ratio speed_name</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/types.py"/>
<source>unidirectional</source>
<translation>in einer Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>operations</source>
<translation>Operationen</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>features</source>
<translation>Formelemente</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>toolpaths</source>
<translation>Werkzeugwege</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>workpieces</source>
<translation>Werkstücke</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>steps</source>
<translation>Schritte</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>setups</source>
<translation>Aufspannungen</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>projects</source>
<translation>Projekte</translation>
</message>
<message>
<location filename="../../model/stepnc/shared_instances.py"/>
<source>owners</source>
<translation>Verwendungen</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>surface</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>A control point.</source>
<translation>Ein Kontrollpunkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>Control points</source>
<translation>Kontrollpunkte</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>How strongly the control point pulls.</source>
<translation>Wie stark der Kontrollpunkt zieht.</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>Weight {}</source>
<translation>Gewicht {}</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>Weights</source>
<translation>Gewichte</translation>
</message>
<message>
<location filename="../../model/stepnc/technology.py"/>
<source>The feed is for each tooth, but the tool gives no teeth; {} are taken.</source>
<translation>Der Vorschub gilt je Zahn, das Werkzeug nennt aber keine Zähnezahl; {} werden angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>deviation</source>
<translation>Abmaß</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>grade</source>
<translation>Toleranzgrad</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>fit</source>
<translation>Passung</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>hole</source>
<translation>Bohrung</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>+0.3/-0.1, ±0.2, H7, h6 or, for another fit, by its deviation: shaft -0.007 IT6</source>
<translation>+0.3/-0.1, ±0.2, H7, h6 oder, für eine andere Passung, mit ihrem Abmaß: shaft -0.007 IT6</translation>
</message>
<message>
<location filename="../../model/stepnc/tolerances.py"/>
<source>{} must be written like {}; not '{}'</source>
<translation>{} muss geschrieben werden wie {}; nicht '{}'</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>Half point angle</source>
<translation>Halber Spitzenwinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>Other</source>
<translation>Sonstiges</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>the programme has no tool '{}', so this entry is not used. It has {}.</source>
<translation>das Programm hat kein Werkzeug '{}', daher wird dieser Eintrag nicht verwendet. Es hat {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>{} = {} is not used, since the programme has a place for it. Set the tool's '{}' instead, and remove this line.</source>
<translation>{} = {} wird nicht verwendet, da das Programm einen Platz dafür hat. Setzen Sie stattdessen '{}' am Werkzeug, und entfernen Sie diese Zeile.</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>Check the sizes of the tool {}: its {}. The shorter length is used.</source>
<translation>Prüfen Sie die Maße des Werkzeugs {}: {}. Die kürzere Länge wird verwendet.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>facemill</source>
<translation>Planfräser</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>{} gives no cutting diameter{}</source>
<translation>{} nennt keinen Schneidendurchmesser{}</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The taper of {}° is left out: the drill gives no length for it.</source>
<translation>Der Kegel von {}° entfällt: Der Bohrer nennt dafür keine Länge.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The point angle of {}° is left out: the end of this {} has no point.</source>
<translation>Der Spitzenwinkel von {}° entfällt: Dieses Werkzeug ({}) hat keine Spitze.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>; select the tool and enter its diameter under Properties, or set it with `kerfline set`</source>
<translation>; wählen Sie das Werkzeug und geben Sie seinen Durchmesser unter Eigenschaften ein, oder setzen Sie ihn mit `kerfline set`</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The bullnose mill gives no corner radius; a sharp corner is taken.</source>
<translation>Der Torusfräser nennt keinen Eckenradius; eine scharfe Ecke wird angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The ball mill gives no edge radius; half its diameter is taken.</source>
<translation>Der Kugelfräser nennt keinen Schneidenradius; der halbe Durchmesser wird angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The edge radius is more than half the diameter, which is taken instead.</source>
<translation>Der Schneidenradius ist größer als der halbe Durchmesser, der stattdessen gilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The tip angle of {}° is left out: the end of this {} is taken as flat.</source>
<translation>Der Spitzenwinkel von {}° entfällt: Die Stirn dieses Werkzeugs ({}) gilt als eben.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The {} gives no usable point angle; {}° is taken.</source>
<translation>{} nennt keinen brauchbaren Spitzenwinkel; {}° wird angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The tip angle of {}° is taken as the whole point's, not as half of it.</source>
<translation>Der Spitzenwinkel von {}° gilt als der ganze Winkel, nicht als der halbe.</translation>
</message>
<message>
<location filename="../../model/stepnc/tools.py"/>
<source>The tip angle of {}° is taken from the level: a {}° point.</source>
<translation>Der Spitzenwinkel von {}° gilt ab der Waagerechten: eine Spitze von {}°.</translation>
</message>
<message>
<location filename="../../model/stepnc/tree.py"/>
<source>parameters</source>
<translation>Parameter</translation>
</message>
<message>
<location filename="../../model/stepnc/tree.py"/>
<source>The values as written; their meaning is not known.</source>
<translation>Die Werte wie geschrieben; ihre Bedeutung ist unbekannt.</translation>
</message>
<message>
<location filename="../../model/stepnc/tree.py"/>
<source>(used by {} {})</source>
<translation>(verwendet von: {} {})</translation>
</message>
<message>
<location filename="../../model/stepnc/units/confirmation.py"/>
<source>confirmed</source>
<translation>bestätigt</translation>
</message>
<message>
<location filename="../../model/stepnc/units/confirmation.py"/>
<source>guesses</source>
<translation>Annahmen</translation>
</message>
<message>
<location filename="../../model/stepnc/units/confirmation.py"/>
<source>The guessed units that are right.</source>
<translation>Die geschätzten Einheiten, die stimmen.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>detect</source>
<translation>erkennen</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>detected units</source>
<translation>erkannte Einheiten</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>All units at once. 'confirmed' accepts the detected ones; 'shop' is mm/min, rpm and m/min.</source>
<translation>Alle Einheiten auf einmal. 'confirmed' übernimmt die erkannten; 'shop' ist mm/min, U/min und m/min.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The unit of the file's angles. The standard says degrees.</source>
<translation>Die Einheit der Winkel in der Datei. Die Norm sieht Grad vor.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The unit of the file's feedrates. The standard says m/s.</source>
<translation>Die Einheit der Vorschübe in der Datei. Die Norm sieht m/s vor.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The unit of the file's spindle speeds. The standard says rev/s.</source>
<translation>Die Einheit der Drehzahlen in der Datei. Die Norm sieht U/s vor.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The unit of the file's cutting speeds. The standard says m/s.</source>
<translation>Die Einheit der Schnittgeschwindigkeiten in der Datei. Die Norm sieht m/s vor.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>How the file gives the overlap of passes.</source>
<translation>Wie die Datei die Überdeckung der Bahnen angibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>How the file gives the reduced feeds and speeds of drilling.</source>
<translation>Wie die Datei die verringerten Vorschübe und Drehzahlen beim Bohren angibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>Which sign of a spindle speed means clockwise (M3). The standard says negative.</source>
<translation>Welches Vorzeichen der Drehzahl Rechtslauf (M3) bedeutet. Die Norm sieht negativ vor.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>Units of the file</source>
<translation>Einheiten der Datei</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>'confirmed' accepts the detected sign.</source>
<translation>'confirmed' übernimmt das erkannte Vorzeichen.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>radians</source>
<translation>Bogenmaß</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>Confirm or change the units under Properties &gt; Options, or with --units.</source>
<translation>Bestätigen oder ändern Sie die Einheiten unter Eigenschaften &gt; Optionen oder mit --units.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The units are not the standard's, so Kerfline has guessed them. {} {}</source>
<translation>Die Einheiten sind nicht die der Norm, daher hat Kerfline sie geschätzt. {} {}</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>When the edited file is opened again, its units will seem {}.</source>
<translation>Beim erneuten Öffnen der bearbeiteten Datei werden ihre Einheiten so erscheinen: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>The {} comes to {} {}; check its unit.</source>
<translation>{} ergibt {} {}; prüfen Sie die Einheit.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>A feed of {} is too much for a tooth or a turn, and is read as mm/min. Check that this is meant.</source>
<translation>Ein Vorschub von {} ist für einen Zahn oder eine Umdrehung zu groß und wird als mm/min gelesen. Prüfen Sie, ob das gewollt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>no angle exceeds 2π, and some have more than three decimals</source>
<translation>kein Winkel ist größer als 2π, und einige haben mehr als drei Nachkommastellen</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>only then do spindle speed, cutting speed and the tools' diameters agree</source>
<translation>nur so passen Drehzahl, Schnittgeschwindigkeit und Werkzeugdurchmesser zusammen</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>so it agrees with the other speed and the tools' diameters</source>
<translation>so passt es zur anderen Geschwindigkeit und zu den Werkzeugdurchmessern</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>{} is too fast for rev/s</source>
<translation>{} ist zu schnell für U/s</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>{} is too fast for m/s</source>
<translation>{} ist zu schnell für m/s</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>the spindle is by the minute, and {} is too slow for mm/min</source>
<translation>die Drehzahl gilt je Minute, und {} ist zu langsam für mm/min</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>the tool</source>
<translation>das Werkzeug</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>{} of the {} tools</source>
<translation>{} der {} Werkzeuge</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>positive</source>
<translation>positiv</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>by the standard's sign, {} would turn backwards</source>
<translation>mit dem Vorzeichen der Norm wäre die Drehrichtung falsch für {}</translation>
</message>
<message>
<location filename="../../model/stepnc/units/detection.py"/>
<source>other units differ from the standard's too, and each overlap is within its tool's radius</source>
<translation>auch andere Einheiten weichen von der Norm ab, und jede Überdeckung liegt innerhalb des Werkzeugradius</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>fraction-or-percent</source>
<translation>Bruchteil oder Prozent</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>negative</source>
<translation>negativ</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>a {} spindle speed is clockwise</source>
<translation>eine Drehzahl mit Vorzeichen {} ist Rechtslauf</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>{} in {}</source>
<translation>{} in {}</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>percent</source>
<translation>Prozent</translation>
</message>
<message>
<location filename="../../model/x3d/content.py"/>
<source>Shapes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/content.py"/>
<source>Appearance</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>{}{}Set</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Indexed</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Triangle</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Quad</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>{}Triangle{}Set</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Fan</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Strip</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>its coordinates are too large</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/item.py"/>
<source>{} has {} numbers, which make no groups of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/item.py"/>
<source>it has no Coordinate</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>indices</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>{}Dimension</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How many control points lie along {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>{}Order</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The degree along {}, plus one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>{}Knot</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The knots along {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>url</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Another file, which is never opened.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>visible</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether it is drawn.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>translation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How far its children move.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>An axis, and the angle about it in radians.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>scale</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The factor along each axis.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The axis and angle that turn the axes of the scale.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The point about which it turns and scales.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>ccw</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether corners run anticlockwise, seen from outside.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether colours belong to corners, not to faces.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Folds below this, in radians, are shaded smooth.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The points of each face or line, with -1 after it.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The points, by number.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Its length along Y.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Its radius.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether it has its side.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>bottom</source>
<translation>unten</translation>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether it has its bottom.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>One for each control point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Off the standard: x, y, z and weight of each point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>x, y and z of each point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The shares of red, green and blue, from 0 to 1.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>0 is opaque, 1 is clear.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The red, green and blue that it gives off.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Red, green and blue, from 0 to 1.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The child that is drawn, from 0; -1 for none.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Anchor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Billboard</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Collision</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Viewport</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>true or false for each child.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The colours, by number.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Indexed{}Set</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How many points each fan has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How many points each strip has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How many points each line has.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Its lengths along X, Y and Z.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>top</source>
<translation>oben</translation>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether it has its top.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The radius of its base.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Its lengths along X and Y.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Where it starts, in radians from X.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Where it ends, anticlockwise.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The radius of its hole.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>x and y of each point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>vertices</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>x and y of each corner.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>x and z of each point.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>x, y and z of each point that the section passes.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The section's two factors at each point of the spine.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The section's axis and angle at each point of the spine.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether its start is closed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Whether its end is closed.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>How many points lie along {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>xz</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>{}Spacing</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The distance between points along {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The Y of each point, with X running fastest.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The degree, plus one.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The knots.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Red, green and blue.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Coordinate</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>other files are never opened</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>prototypes are not expanded</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>this kind of node is not supported</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Fog</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Script</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Sound</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Normal</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Metadata</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Texture</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Shader</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Boolean</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Viewpoint</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Light</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Sensor</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Interpolator</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Background</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Properties</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Trigger</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Sequencer</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Chaser</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Damper</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The name by which it is used elsewhere.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>The DEF name of the node that it stands for.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Color</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>Inline</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/node_types.py"/>
<source>What it says, as written.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/primitives.py"/>
<source>its size is negative</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>default-knots</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>plain-weights</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>matrix</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it lies more than {} nodes deep</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it uses a node that holds it</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>USE may copy no more than {} nodes</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{}, so it and all that follows are left out</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>a scene may have no more than {} triangles</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>its scale or translation is too large</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>Billboard is drawn as written, not turned to the eye.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is not a known node</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is not a known node, and where it places its children is not known</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>the known shapes in it are drawn whole</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is left out</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{} is not a known node; {}.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it has no effect on its {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{} is not drawn: textures are left out.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>Animation is not played; the scene is drawn as written.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its index holds a -1</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>it has no {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its {} does not fit its {} points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its {} names point {}, and there are {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its colours are not shown: {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>there are too few</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>weights</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Whether the file's NURBS control points are already multiplied by their weights.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>premultiplied</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>plain</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>NURBS weights</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Where it lies.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>How strongly it draws the shape to itself.</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Point</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it would have more than {} points</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its trimming contours are not applied; the whole patch is drawn</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has {} knots, not {}; even ones are taken</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has no knots; even ones are taken, clamped at both ends</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its {} control points make no net of {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>by</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has {} weights for {} points; all are taken as 1</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its coordinates or weights are out of all proportion</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its points stand in an attribute, off the standard; they are read as x, y, z and weight</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its points are taken as not multiplied by their weights, as that gives circular arcs</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>guessed-weights</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>it has {} heights for a grid of {} by {}</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>its spine and its crossSection need two points each</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>it has fewer values of {} than spine points; the last is repeated</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>llvmpipe</source>
<translation>llvmpipe</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>softpipe</source>
<translation>softpipe</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>swiftshader</source>
<translation>swiftshader</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>software</source>
<translation>software</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>gdi generic</source>
<translation>gdi generic</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>basic render</source>
<translation>basic render</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>there is no usable OpenGL; install a graphics driver, or Mesa (Debian: libegl1 libgl1-mesa-dri)</source>
<translation>es gibt kein nutzbares OpenGL; installieren Sie einen Grafiktreiber oder Mesa (Debian: libegl1 libgl1-mesa-dri)</translation>
</message>
<message>
<location filename="../../render/scene/offscreen.py"/>
<source>import vtkmodules.vtkRenderingOpenGL2; from vtkmodules.vtkRenderingCore import vtkRenderWindow;window = vtkRenderWindow(); window.SetOffScreenRendering(True);window.Initialize(); window.ReportCapabilities()</source>
<translation>import vtkmodules.vtkRenderingOpenGL2; from vtkmodules.vtkRenderingCore import vtkRenderWindow;window = vtkRenderWindow(); window.SetOffScreenRendering(True);window.Initialize(); window.ReportCapabilities()</translation>
</message>
<message>
<location filename="../../render/scene/theme.py"/>
<source>shaded</source>
<translation>schattiert</translation>
</message>
<message>
<location filename="../../render/scene/theme.py"/>
<source>edges</source>
<translation>Kanten</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>Left over, 1 mm or more</source>
<translation>Restmaterial, 1 mm oder mehr</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>Left over</source>
<translation>Restmaterial</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>On the part, ±{} mm</source>
<translation>Am Fertigteil, ±{} mm</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>Gouged</source>
<translation>Kontur verletzt</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>Gouged, 1 mm or more</source>
<translation>Kontur verletzt, 1 mm oder mehr</translation>
</message>
<message>
<location filename="../../render/simulation/playback.py"/>
<source>No part to compare with</source>
<translation>Kein Fertigteil zum Vergleich</translation>
</message>
</context>
</TS>