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
<location filename="../../gui/app/window.py"/>
<source>Double-click a piece to see it alone</source>
<translation>Doppelklick zeigt ein Stück allein</translation>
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
<source>Nothing else has the same kind and main sizes.</source>
<translation>Nichts anderes hat dieselbe Art und dieselben Hauptmaße.</translation>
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
<source>Select &amp;Same</source>
<translation>Gleiche &amp;markieren</translation>
</message>
<message>
<location filename="../../gui/commands/edit_commands.py"/>
<source>Selected {} of the same kind and main sizes.</source>
<translation>{} mit derselben Art und denselben Hauptmaßen ausgewählt.</translation>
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
<translation>Ausgewählte Kö&amp;rper…</translation>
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
<source>One Piece</source>
<translation>Ein S&amp;tück</translation>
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
<location filename="../../gui/commands/view_commands.py"/>
<source>Piece &amp;Alone</source>
<translation>S&amp;tück allein</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Next Piece</source>
<translation>&amp;Nächstes Stück</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Previous Piece</source>
<translation>&amp;Voriges Stück</translation>
</message>
<message>
<location filename="../../gui/commands/view_commands.py"/>
<source>&amp;Back to the Whole</source>
<translation>&amp;Zurück zum Ganzen</translation>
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
<source>Recover All also recovers:</source>
<translation>„Alle wiederherstellen“ stellt auch wieder her:</translation>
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
<source>Recover &amp;All</source>
<translation>&amp;Alle wiederherstellen</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>changed or gone since, opens as a copy</source>
<translation>seitdem geändert oder entfernt, wird als Kopie geöffnet</translation>
</message>
<message>
<location filename="../../gui/documents/recovery.py"/>
<source>the last edits are missing</source>
<translation>die letzten Änderungen fehlen</translation>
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
<location filename="../../gui/panels/breadcrumbs.py"/>
<source>Where the selection is</source>
<translation>Wo die Auswahl liegt</translation>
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
<location filename="../../gui/panels/operations_list.py"/>
<source>No.</source>
<translation>Nr.</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>Step</source>
<translation>Schritt</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>Feature</source>
<translation>Formelement</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>Working out the times</source>
<translation>Die Zeiten werden berechnet</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>No times: {}</source>
<translation>Keine Zeiten: {}</translation>
</message>
<message>
<location filename="../../gui/panels/operations_list.py"/>
<source>Time: {}</source>
<translation>Zeit: {}</translation>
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
<source>Missing from the file</source>
<translation>Fehlt in der Datei</translation>
</message>
<message>
<location filename="../../gui/panels/properties_dock.py"/>
<source>Piece</source>
<translation>Stück</translation>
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
<source>Change only this one</source>
<translation>Nur dieses eine ändern</translation>
</message>
<message>
<location filename="../../gui/panels/scope_box.py"/>
<source>Change for all {} {}</source>
<translation>Für alle {} {} ändern</translation>
</message>
<message>
<location filename="../../gui/panels/scope_box.py"/>
<source>Change only for {}</source>
<translation>Nur für {} ändern</translation>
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
<source>Table</source>
<translation>Tabelle</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Within the selection</source>
<translation>In Auswahl</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Select All</source>
<translation>Alle auswählen</translation>
</message>
<message>
<location filename="../../gui/panels/table_dock.py"/>
<source>Path</source>
<translation>Pfad</translation>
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
<source>The next step changes the header, not the frame. Press Done to undo or redo it.</source>
<translation>Der nächste Schritt ändert den Zeichnungskopf, nicht den Rahmen. Drücken Sie Fertig, um ihn rückgängig zu machen oder zu wiederholen.</translation>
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
<translation>Bewegung {}/{}  ·  {:.1f} cm³  ·  Raster {:.3g} mm</translation>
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
<location filename="../../gui/viewport/piece_bar.py"/>
<source>Back to the whole (Esc)</source>
<translation>Zurück zum Ganzen (Esc)</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>The previous piece (Page Up)</source>
<translation>Das vorige Stück (Bild auf)</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>The next piece (Page Down)</source>
<translation>Das nächste Stück (Bild ab)</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>The piece's cuts</source>
<translation>Die Bearbeitungen des Stücks</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>Side {}</source>
<translation>Seite {}</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>Side {} (behind)</source>
<translation>Seite {} (verdeckt)</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>Piece {} of {}</source>
<translation>Stück {} von {}</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>{}, made in {}</source>
<translation>{}, gefertigt in {}</translation>
</message>
<message>
<location filename="../../gui/viewport/piece_bar.py"/>
<source>This piece has no cuts.</source>
<translation>Dieses Stück hat keine Bearbeitungen.</translation>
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
<location filename="../../gui/viewport/side_picker.py"/>
<source>This cut has no place in the picture. Press Esc, and choose its side from the list.</source>
<translation>Diese Bearbeitung hat keinen Ort im Bild. Drücken Sie Esc und wählen Sie die Seite aus der Liste.</translation>
</message>
<message>
<location filename="../../gui/viewport/side_picker.py"/>
<source>Click the side of the piece that this cut is measured on. Esc leaves.</source>
<translation>Klicken Sie auf die Seite des Stücks, von der aus diese Bearbeitung gemessen wird. Esc beendet.</translation>
</message>
<message>
<location filename="../../gui/viewport/side_picker.py"/>
<source>{}: click to choose it. Esc leaves.</source>
<translation>{}: zum Wählen klicken. Esc beendet.</translation>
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
<location filename="../../gui/widgets/filter_edit.py"/>
<source>Filter: drill 30</source>
<translation>Filter: Bohrung 30</translation>
</message>
<message>
<location filename="../../gui/widgets/filter_edit.py"/>
<source>Words and main sizes: drill 30</source>
<translation>Wörter und Hauptmaße: Bohrung 30</translation>
</message>
<message>
<location filename="../../gui/widgets/filter_edit.py"/>
<source>A field's value: diameter=30, length&gt;4 m, material!=C24</source>
<translation>Wert eines Felds: Durchmesser=30, Länge&gt;4 m, Material!=C24</translation>
</message>
<message>
<location filename="../../gui/widgets/filter_edit.py"/>
<source>Enter selects all that match.</source>
<translation>Eingabe wählt alle Treffer aus.</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>Unset</source>
<translation>Angabe entfernen</translation>
</message>
<message>
<location filename="../../gui/widgets/form.py"/>
<source>Click the side in the 3D view</source>
<translation>Seite in der 3D-Ansicht anklicken</translation>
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
<translation>Darstellung</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>length</source>
<translation>Länge</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>angle</source>
<translation>Winkel</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>time</source>
<translation>Zeit</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>feed</source>
<translation>Vorschub</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>spindle speed</source>
<translation>Drehzahl</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>direction</source>
<translation>Richtung</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>plane</source>
<translation>Ebene</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>speed</source>
<translation>Drehzahl</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>units</source>
<translation>Einheiten</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>A value is left out: {}.</source>
<translation>Ein Wert wird weggelassen: {}.</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>not-drawn</source>
<translation>not-drawn</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>{} mm</source>
<translation>{} mm</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>Its geometry states no unit of length; {} is taken. Check the part's size.</source>
<translation>Die Geometrie nennt keine Längeneinheit; {} wird angenommen. Prüfen Sie die Größe des Teils.</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>cutting speed</source>
<translation>Schnittgeschwindigkeit</translation>
</message>
<message>
<location filename="../../io/ap238/arm.py"/>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>#{} does not refer to #{}</source>
<translation>#{} verweist nicht auf #{}</translation>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>{} cannot be unset: a measure of AP238 needs its number</source>
<translation>{} lässt sich nicht entfernen: Ein Maß in AP238 braucht seine Zahl</translation>
</message>
<message>
<location filename="../../io/ap238/editing.py"/>
<source>{} cannot be changed for one owner alone in an AP238 file</source>
<translation>{} lässt sich in einer AP238-Datei nicht für eine Verwendung allein ändern</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>orientation</source>
<translation>Orientierung</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The {} is kept, but not drawn.</source>
<translation>{} bleibt erhalten, wird aber nicht dargestellt.</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The {} is kept, but not drawn. The picture lacks what it cuts.</source>
<translation>{} bleibt erhalten, wird aber nicht dargestellt. Im Bild fehlt, was dadurch abgetragen wird.</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>feature</source>
<translation>Formelement</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>distance</source>
<translation>Abstand</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>removal depth</source>
<translation>Abtragstiefe</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>maximum feature limit</source>
<translation>Grenze des Formelements</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>guessed</source>
<translation>geschätzt</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>There is no depth plane; the depth is measured down from the origin.</source>
<translation>Es gibt keine Tiefenebene; die Tiefe wird vom Ursprung nach unten gemessen.</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>The feature's axis is that of its depth, and points away from the tool; it is reversed. Check that it is cut from the right side.</source>
<translation>Die Achse des Formelements ist die seiner Tiefe und zeigt vom Werkzeug weg; sie wird umgekehrt. Prüfen Sie, ob von der richtigen Seite bearbeitet wird.</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>course of travel</source>
<translation>Leitbahn</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>removal boundary</source>
<translation>Abtragsgrenze</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>enclosed boundary</source>
<translation>umschlossene Begrenzung</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>diameter</source>
<translation>Durchmesser</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>bottom condition</source>
<translation>Bodenform</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>change in diameter</source>
<translation>Durchmesseränderung</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>slope</source>
<translation>Steigung</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>taper angle</source>
<translation>Kegelwinkel</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>orthogonal fillet radius</source>
<translation>Eckenradius</translation>
</message>
<message>
<location filename="../../io/ap238/features.py"/>
<source>corner radius</source>
<translation>Eckenradius</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>this AP238 file has instance names of more than {} digits</source>
<translation>diese AP238-Datei hat Instanznamen mit mehr als {} Ziffern</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>The {} #{}</source>
<translation>{} #{}</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>a point is missing</source>
<translation>ein Punkt fehlt</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>polyline</source>
<translation>Polygonzug</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>circle</source>
<translation>Kreis</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>cartesian</source>
<translation>kartesisch</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>ellipse</source>
<translation>Ellipse</translation>
</message>
<message>
<location filename="../../io/ap238/geometry.py"/>
<source>helix</source>
<translation>Helix</translation>
</message>
<message>
<location filename="../../io/ap238/measures.py"/>
<source>{} is no unit of {}</source>
<translation>{} ist keine Einheit für {}</translation>
</message>
<message>
<location filename="../../io/ap238/measures.py"/>
<source>the unit {} cannot be read</source>
<translation>die Einheit {} ist nicht lesbar</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>side</source>
<translation>Seite</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>drilling</source>
<translation>Bohrung</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>boring</source>
<translation>Ausdrehen</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>tapping</source>
<translation>Gewindebohren</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>Turning is kept but not read: its features, speeds, strategies and paths are not shown. Check the programme in a turning simulator.</source>
<translation>Drehen bleibt erhalten, wird aber nicht gelesen: Formelemente, Drehzahlen, Strategien und Wege werden nicht gezeigt. Prüfen Sie das Programm in einer Drehsimulation.</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The {} is kept, but not read.</source>
<translation>{} bleibt erhalten, wird aber nicht gelesen.</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>machining</source>
<translation>Bearbeitung</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>approach</source>
<translation>Anfahren</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>retract</source>
<translation>Abfahren</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>technology</source>
<translation>Schnittdaten</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>feed per revolution</source>
<translation>Vorschub je Umdrehung</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>rotational speed</source>
<translation>Drehzahl</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>feed speed</source>
<translation>Vorschubgeschwindigkeit</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>feedrate</source>
<translation>Vorschub</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The strategy '{}' is not known, and is left out.</source>
<translation>Die Strategie '{}' ist unbekannt und wird weggelassen.</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>not-honoured</source>
<translation>not-honoured</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>tolerances</source>
<translation>Toleranzen</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The toolpath {}</source>
<translation>Der Werkzeugweg {}</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>toolpath</source>
<translation>Werkzeugweg</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>basic curve</source>
<translation>Grundkurve</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>approximated</source>
<translation>angenähert</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>The tool axis is spread over the path's arcs, not point by point.</source>
<translation>Die Werkzeugachse wird über die Bögen des Wegs verteilt, nicht Punkt für Punkt.</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>surface normal</source>
<translation>Flächennormale</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>rapid</source>
<translation>Eilgang</translation>
</message>
<message>
<location filename="../../io/ap238/operations.py"/>
<source>speed profile</source>
<translation>Geschwindigkeitsprofil</translation>
</message>
<message>
<location filename="../../io/ap238/reading.py"/>
<source>{} cannot be edited in an AP238 file</source>
<translation>{} lässt sich in einer AP238-Datei nicht bearbeiten</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>feed per tooth</source>
<translation>Vorschub je Zahn</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>spindle</source>
<translation>Spindel</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>MACHINING_TECHNOLOGY('','milling','','')</source>
<translation>MACHINING_TECHNOLOGY('','milling','','')</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>the tool cannot be unset; choose another</source>
<translation>das Werkzeug lässt sich nicht entfernen; wählen Sie ein anderes</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>depth cannot be unset: a measure of AP238 needs its number</source>
<translation>die Tiefe lässt sich nicht entfernen: Ein Maß in AP238 braucht seine Zahl</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>REPRESENTATION_CONTEXT('','units not necessary')</source>
<translation>REPRESENTATION_CONTEXT('','units not necessary')</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>ACTION_PROPERTY('{}','milling',#{})</source>
<translation>ACTION_PROPERTY('{}','milling',#{})</translation>
</message>
<message>
<location filename="../../io/ap238/step_editing.py"/>
<source>ACTION_PROPERTY_REPRESENTATION('{}','milling',{},{})</source>
<translation>ACTION_PROPERTY_REPRESENTATION('{}','milling',{},{})</translation>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>floor</source>
<translation>Boden</translation>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>Workingsteps that are not run</source>
<translation>Nicht ausgeführte Arbeitsschritte</translation>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>Dimensions and tolerances of the shape</source>
<translation>Maße und Toleranzen der Form</translation>
</message>
<message>
<location filename="../../io/ap238/store.py"/>
<source>{} are kept, but not shown. The file has {} of them.</source>
<translation>{} bleiben erhalten, werden aber nicht gezeigt. Die Datei hat {} davon.</translation>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>spotdrill</source>
<translation>NC-Anbohrer</translation>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>shouldermill</source>
<translation>Eckfräser</translation>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>This</source>
<translation>Dies</translation>
</message>
<message>
<location filename="../../io/ap238/tools.py"/>
<source>{} {}; it is taken as an end mill unless you set its kind.</source>
<translation>{} {}; es gilt als Schaftfräser, solange Sie keine Art wählen.</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>workpiece</source>
<translation>Werkstück</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>The workpiece's own stock or shape</source>
<translation>Das eigene Rohteil oder die eigene Form des Werkstücks</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>material</source>
<translation>Material</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>block</source>
<translation>Quader</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>a workpiece holds itself, or more than {} components</source>
<translation>ein Werkstück enthält sich selbst oder mehr als {} Komponenten</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>setup</source>
<translation>Aufspannung</translation>
</message>
<message>
<location filename="../../io/ap238/workpieces.py"/>
<source>The restricted area is kept, but neither drawn nor checked. Check yourself that the tools keep out of it.</source>
<translation>Der Sperrbereich bleibt erhalten, wird aber weder dargestellt noch geprüft. Prüfen Sie selbst, ob die Werkzeuge außerhalb bleiben.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>parallel</source>
<translation>parallel</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>selective</source>
<translation>wahlweise</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>disabled</source>
<translation>abgeschaltet</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>not enabled</source>
<translation>nicht eingeschaltet</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>false</source>
<translation>falsch</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>off</source>
<translation>aus</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>no</source>
<translation>nein</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>as-is</source>
<translation>vorher</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>to-be</source>
<translation>nachher</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>project</source>
<translation>Projekt</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>Workpieces that no step machines are not drawn. The file has {} of them.</source>
<translation>Werkstücke, die kein Schritt bearbeitet, werden nicht dargestellt. Die Datei hat {} davon.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The project names no workplan; this one is taken.</source>
<translation>Das Projekt nennt keinen Arbeitsplan; dieser wird verwendet.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>{} is disabled; it is kept, but not run.</source>
<translation>{} ist abgeschaltet; es bleibt erhalten, wird aber nicht ausgeführt.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>{} is not run: {}.</source>
<translation>{} wird nicht ausgeführt: {}.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>toolpath orientation</source>
<translation>Ausrichtung der Werkzeugwege</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>it is used again with another toolpath orientation</source>
<translation>es wird mit einer anderen Ausrichtung der Werkzeugwege erneut verwendet</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>it is nested more than {} deep</source>
<translation>es ist tiefer als {} verschachtelt</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>workplan</source>
<translation>Arbeitsplan</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The {} is kept, but neither simulated nor written as G-code.</source>
<translation>{} bleibt erhalten, wird aber weder simuliert noch als G-Code geschrieben.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>Probing is kept, but its moves are not shown.</source>
<translation>Das Messen bleibt erhalten, seine Bewegungen werden aber nicht gezeigt.</translation>
</message>
<message>
<location filename="../../io/ap238/workplans.py"/>
<source>The toolpath orientation is not applied, so this step's paths may lie elsewhere.</source>
<translation>Die Ausrichtung der Werkzeugwege wird nicht angewendet, daher können die Wege dieses Schritts anderswo liegen.</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: it is not a regular file</source>
<translation>{}: Schreiben nicht möglich: Es ist keine gewöhnliche Datei</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: it is read-only</source>
<translation>{}: Schreiben nicht möglich: Die Datei ist schreibgeschützt</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>rb+</source>
<translation>rb+</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>{}: cannot be written: {}</source>
<translation>{}: Schreiben nicht möglich: {}</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>its folder does not exist</source>
<translation>der Ordner existiert nicht</translation>
</message>
<message>
<location filename="../../io/atomic_write.py"/>
<source>its folder is read-only</source>
<translation>der Ordner ist schreibgeschützt</translation>
</message>
<message>
<location filename="../../io/brep/extract.py"/>
<source>it needs #{}, which is missing or broken</source>
<translation>es braucht #{}, das fehlt oder defekt ist</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} holds no solid or face</source>
<translation>{} enthält weder Körper noch Fläche</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} is left out: {}</source>
<translation>{} wird weggelassen: {}</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>{} is not a solid, shell or face</source>
<translation>{} ist weder Körper noch Schale noch Fläche</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>it needs #{}, which is broken</source>
<translation>es braucht #{}, das defekt ist</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>it cannot be tessellated with its angles in degrees or in radians</source>
<translation>es lässt sich weder mit Winkeln in Grad noch im Bogenmaß vernetzen</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>none of its faces can be tessellated</source>
<translation>keine seiner Flächen lässt sich vernetzen</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>a face has no bounds</source>
<translation>eine Fläche hat keine Ränder</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>its faces do not close</source>
<translation>die Flächen schließen nicht</translation>
</message>
<message>
<location filename="../../io/brep/meshing.py"/>
<source>its edges lie up to {} mm off its faces</source>
<translation>die Kanten liegen bis zu {} mm neben den Flächen</translation>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>ascii</source>
<translation>ascii</translation>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>replace</source>
<translation>replace</translation>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>its instances cannot be read</source>
<translation>die Instanzen sind nicht lesbar</translation>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>its instances describe no face</source>
<translation>die Instanzen beschreiben keine Fläche</translation>
</message>
<message>
<location filename="../../io/brep/open_cascade.py"/>
<source>Open CASCADE gave up on it ({})</source>
<translation>Open CASCADE hat aufgegeben ({})</translation>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE (the package cadquery-ocp-novtk) is not installed</source>
<translation>Open CASCADE (das Paket cadquery-ocp-novtk) ist nicht installiert</translation>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE cannot be started ({})</source>
<translation>Open CASCADE lässt sich nicht starten ({})</translation>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE did not finish it within {} s</source>
<translation>Open CASCADE wurde nicht innerhalb von {} s fertig</translation>
</message>
<message>
<location filename="../../io/brep/process.py"/>
<source>Open CASCADE crashed on it</source>
<translation>Open CASCADE ist dabei abgestürzt</translation>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>the archive unpacks to more than {} MB</source>
<translation>das Archiv ist entpackt größer als {} MB</translation>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>the zip archive is damaged or encrypted: {}</source>
<translation>das Zip-Archiv ist beschädigt oder verschlüsselt: {}</translation>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>{} is not packed with Deflate; zip it again in the usual way</source>
<translation>{} ist nicht mit Deflate gepackt; packen Sie es erneut auf die übliche Weise</translation>
</message>
<message>
<location filename="../../io/btlx/btlz.py"/>
<source>a .btlz must hold one BTLx file, but this archive holds {}</source>
<translation>eine .btlz muss genau eine BTLx-Datei enthalten, dieses Archiv enthält aber {}</translation>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>text</source>
<translation>Text</translation>
</message>
<message>
<location filename="../../io/btlx/diff_keys.py"/>
<source>Shape</source>
<translation>Form</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Length</source>
<translation>Länge</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Width</source>
<translation>Breite</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Height</source>
<translation>Höhe</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Depth</source>
<translation>Tiefe</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Diameter</source>
<translation>Durchmesser</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is empty; it is taken as {}. Enter the size that is meant.</source>
<translation>'{}' ist leer; es gilt {}. Geben Sie das gemeinte Maß ein.</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is written '{}', but BTLx wants '{}'. It is read as {}</source>
<translation>'{}' ist als '{}' geschrieben, BTLx verlangt aber '{}'. Es wird gelesen als {}</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>{}, but a machine may refuse it.</source>
<translation>{}, aber eine Maschine kann es ablehnen.</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is {}°. BTLx angles are in degrees: was {}° meant?</source>
<translation>'{}' ist {}°. Winkel stehen in BTLx in Grad: War {}° gemeint?</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>'{}' is only {} mm. {}</source>
<translation>'{}' ist nur {} mm. {}</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>The {} measures only {} × {} × {} mm.</source>
<translation>{} misst nur {} × {} × {} mm.</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>Its X and Y directions meet at {}°, not at 90°.</source>
<translation>X- und Y-Richtung bilden {}°, nicht 90°.</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>{} It is drawn with Y made square to X. Check how it stands.</source>
<translation>{} Dargestellt wird mit Y rechtwinklig zu X. Prüfen Sie die Lage.</translation>
</message>
<message>
<location filename="../../io/btlx/doubts.py"/>
<source>BTLx sizes are in millimetres: was {} mm meant?</source>
<translation>Maße stehen in BTLx in Millimetern: War {} mm gemeint?</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Parts and data</source>
<translation>Bauteile und Daten</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Contour segments</source>
<translation>Kontursegmente</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Line</source>
<translation>Linie</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>path</source>
<translation>Bahn</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Arc</source>
<translation>Bogen</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>btlx-{}</source>
<translation>btlx-{}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Part</source>
<translation>Bauteil</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>part</source>
<translation>Bauteil</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Transformation</source>
<translation>Transformation</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Transformation (a further instance)</source>
<translation>Transformation (ein weiteres Stück)</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Reference plane</source>
<translation>Bezugsebene</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>node</source>
<translation>Element</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>User attribute</source>
<translation>Benutzerattribut</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>Beam</source>
<translation>Balken</translation>
</message>
<message>
<location filename="../../io/btlx/edits/catalogue.py"/>
<source>a segment takes half of a Line, or goes on from an open end; select one of those</source>
<translation>ein Segment übernimmt die Hälfte einer Linie oder setzt an einem offenen Ende an; wählen Sie eines davon</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>Pieces</source>
<translation>Stücke</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>Planes</source>
<translation>Ebenen</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>unicode</source>
<translation>unicode</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard holds nothing that was copied from a BTLx file</source>
<translation>die Zwischenablage enthält nichts, was aus einer BTLx-Datei kopiert wurde</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard was filled by another version of Kerfline</source>
<translation>die Zwischenablage wurde von einer anderen Kerfline-Version gefüllt</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>the clipboard's text is damaged: {}</source>
<translation>der Text der Zwischenablage ist beschädigt: {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/clipboard.py"/>
<source>there is nothing to paste</source>
<translation>es gibt nichts einzufügen</translation>
</message>
<message>
<location filename="../../io/btlx/edits/composites.py"/>
<source>{} names no member that can be copied; mend or delete it first</source>
<translation>{} nennt kein Mitglied, das sich kopieren lässt; berichtigen oder löschen Sie es zuerst</translation>
</message>
<message>
<location filename="../../io/btlx/edits/composites.py"/>
<source>the file does not say which members go with each instance of {}</source>
<translation>die Datei sagt nicht, welche Mitglieder zu welchem Stück von {} gehören</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>the {} has a faulty value, so it cannot be carried to {}</source>
<translation>{} hat einen fehlerhaften Wert und lässt sich daher nicht nach {} übertragen</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>{} has no {} in this place</source>
<translation>{} hat an dieser Stelle kein {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>a {} below its reference side means something else in {}</source>
<translation>{} unter der Bezugsseite bedeutet in {} etwas anderes</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>{} has no {} for a {}</source>
<translation>{} hat kein {} für {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/conversion.py"/>
<source>in {}, {}</source>
<translation>in {}, {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>Contour</source>
<translation>Kontur</translation>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>the {} uses an XML entity, which cannot be copied</source>
<translation>{} verwendet eine XML-Entität, die sich nicht kopieren lässt</translation>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>xmlns:{}</source>
<translation>xmlns:{}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/fragments.py"/>
<source>xml:{}</source>
<translation>xml:{}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>processing</source>
<translation>Bearbeitung</translation>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>segment</source>
<translation>Segment</translation>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Outline</source>
<translation>Umriss</translation>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Aperture</source>
<translation>Öffnung</translation>
</message>
<message>
<location filename="../../io/btlx/edits/node_lists.py"/>
<source>Drilling</source>
<translation>Bohrung</translation>
</message>
<message>
<location filename="../../io/btlx/edits/numbering.py"/>
<source>a {} names a member that was not copied with it</source>
<translation>{} nennt ein Mitglied, das nicht mitkopiert wurde</translation>
</message>
<message>
<location filename="../../io/btlx/edits/numbering.py"/>
<source>the InsulationArea names a part that this file does not have</source>
<translation>die Dämmfläche nennt ein Bauteil, das diese Datei nicht hat</translation>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>{} stands on plane {}, which is not defined</source>
<translation>{} liegt auf Ebene {}, die nicht definiert ist</translation>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>{} stands on plane {}</source>
<translation>{} liegt auf Ebene {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<location filename="../../io/btlx/edits/planes.py"/>
<source>the Position of plane {} is not complete</source>
<translation>die Position der Ebene {} ist unvollständig</translation>
</message>
<message>
<location filename="../../io/btlx/edits/separation.py"/>
<source>another piece has the same GUID as {}, and would take its place in the wall or rawpart; delete that piece first, or change all of them</source>
<translation>ein anderes Stück hat dieselbe GUID wie {} und würde seinen Platz in der Wand oder im Rohteil einnehmen; löschen Sie zuerst jenes Stück, oder ändern Sie alle</translation>
</message>
<message>
<location filename="../../io/btlx/edits/separation.py"/>
<source>Count</source>
<translation>Anzahl</translation>
</message>
<message>
<location filename="../../io/btlx/edits/separation.py"/>
<source>Parts</source>
<translation>Bauteile</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>no {} can be placed on {}: {}</source>
<translation>{} lässt sich nicht auf {} setzen: {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>{} would be empty; delete that instead</source>
<translation>{} wäre leer; löschen Sie stattdessen dieses</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>mixture of things</source>
<translation>Mischung verschiedener Dinge</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} cannot be pasted</source>
<translation>{} lässt sich nicht einfügen</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} needs a contour; select one</source>
<translation>{} braucht eine Kontur; wählen Sie eine aus</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>a {} needs a part; select one</source>
<translation>{} braucht ein Bauteil; wählen Sie eines aus</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>the segments of this {} have no {}</source>
<translation>die Segmente von {} haben kein {}</translation>
</message>
<message>
<location filename="../../io/btlx/edits/structure.py"/>
<source>an InsulationArea names a placed part; add a Transformation first</source>
<translation>eine Dämmfläche nennt ein platziertes Bauteil; fügen Sie zuerst eine Transformation hinzu</translation>
</message>
<message>
<location filename="../../io/btlx/edits/text_positions.py"/>
<source>the file has no Project element</source>
<translation>die Datei hat kein Element Project</translation>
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
<translation>Projekt</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{} has a Contour and a DualContour, but BTLx allows one. The Contour is drawn.</source>
<translation>{} hat eine Contour und eine DualContour, BTLx erlaubt aber nur eine. Die Contour wird dargestellt.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>BTLx has no processing {}. It probably means {}. It cuts nothing.</source>
<translation>BTLx kennt keine Bearbeitung {}. Gemeint ist wohl {}. Sie schneidet nichts.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>Its values are written as XML attributes, where BTLx wants elements. Kerfline reads them, but a machine may not.</source>
<translation>Die Werte sind als XML-Attribute geschrieben, wo BTLx Elemente verlangt. Kerfline liest sie, eine Maschine vielleicht nicht.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>bad-value</source>
<translation>bad-value</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>missing-value</source>
<translation>missing-value</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>The file leaves out '{}'. Enter it.</source>
<translation>In der Datei fehlt '{}'. Geben Sie den Wert ein.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>The file leaves out '{}', so it is taken as {}. A machine may take another value, so enter the right one.</source>
<translation>In der Datei fehlt '{}', daher gilt {}. Eine Maschine kann einen anderen Wert nehmen; geben Sie daher den richtigen ein.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>out-of-range</source>
<translation>out-of-range</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. That does not change the cut.</source>
<translation>{}. An der Bearbeitung ändert das nichts.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. A machine may refuse the file, so correct the value.</source>
<translation>{}. Eine Maschine kann die Datei ablehnen; berichtigen Sie daher den Wert.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{}. The cut may not be what was meant, so correct the value.</source>
<translation>{}. Die Bearbeitung ist vielleicht nicht die gewollte; berichtigen Sie daher den Wert.</translation>
</message>
<message>
<location filename="../../io/btlx/elements.py"/>
<source>{} has no {}</source>
<translation>{} hat kein {}</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>descendant-or-self::*[*]/text()[normalize-space()]/..</source>
<translation>descendant-or-self::*[*]/text()[normalize-space()]/..</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>Composites</source>
<translation>Baugruppen</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>@Version</source>
<translation>@Version</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>@Language</source>
<translation>@Language</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>holders</source>
<translation>Halter</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>layout</source>
<translation>Anordnung</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>listed</source>
<translation>aufgeführt</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>unknown-element</source>
<translation>unknown-element</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>off-schema</source>
<translation>off-schema</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has {} {} times</source>
<translation>{} hat {} {}-mal</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. Check which of them is right.</source>
<translation>{}, BTLx erlaubt aber nur eines. Prüfen Sie, welches stimmt.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}. Only the first is drawn.</source>
<translation>{}. Nur das erste wird dargestellt.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. All of them were read.</source>
<translation>{}, BTLx erlaubt aber nur eines. Alle wurden gelesen.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx allows one. The first counts, and the rest is ignored.</source>
<translation>{}, BTLx erlaubt aber nur eines. Das erste gilt, der Rest wird nicht beachtet.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, and kept on saving.</source>
<translation>Es wird nicht beachtet und bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored with all that it holds, and kept on saving.</source>
<translation>Es wird samt Inhalt nicht beachtet und bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, as '{}' is given too.</source>
<translation>Es wird nicht beachtet, da auch '{}' angegeben ist.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, so '{}' has no value.</source>
<translation>Es wird nicht beachtet, daher hat '{}' keinen Wert.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>It is ignored, so '{}' is taken as {}.</source>
<translation>Es wird nicht beachtet, daher gilt für '{}' {}.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has the text '{}' between its elements. It is ignored.</source>
<translation>{} hat den Text '{}' zwischen seinen Elementen. Er wird nicht beachtet.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>The file</source>
<translation>Die Datei</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} It is ignored, and kept on saving.</source>
<translation>{} Es wird nicht beachtet und bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>The parts in all of them were read.</source>
<translation>Die Bauteile in allen wurden gelesen.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has {} {} times, but BTLx allows one.{}</source>
<translation>{} hat {} {}-mal, BTLx erlaubt aber nur eines.{}</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{} has an {} {}</source>
<translation>{} hat ein {} {}</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, which BTLx does not have there.</source>
<translation>{}, das BTLx dort nicht kennt.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, which BTLx does not have there. It probably means {}.</source>
<translation>{}, das BTLx dort nicht kennt. Gemeint ist wohl {}.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>{}, but BTLx wants {} as an {} of {}.</source>
<translation>{}, BTLx verlangt {} aber als {} von {}.</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>btlx</source>
<translation>btlx</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>attribute</source>
<translation>Attribut</translation>
</message>
<message>
<location filename="../../io/btlx/names.py"/>
<source>element</source>
<translation>Element</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>the BTLx element holds no Project</source>
<translation>das Element BTLx enthält kein Project</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} stands outside Project; it was read. A machine may not find it there.</source>
<translation>{} steht außerhalb von Project; es wurde gelesen. Eine Maschine findet es dort vielleicht nicht.</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} stands in {}, but belongs in {}; it was read. A machine may not find it there.</source>
<translation>{} steht in {}, gehört aber in {}; es wurde gelesen. Eine Maschine findet es dort vielleicht nicht.</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>{} in {} is not known; it is kept on saving.</source>
<translation>{} in {} ist unbekannt; es bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>The XML entity {} is not expanded, so what it stands for is left out.</source>
<translation>Die XML-Entität {} wird nicht aufgelöst, daher fehlt, wofür sie steht.</translation>
</message>
<message>
<location filename="../../io/btlx/reading.py"/>
<source>Version '{}' is not known; it is read as {}.</source>
<translation>Die Version '{}' ist unbekannt; sie wird als {} gelesen.</translation>
</message>
<message>
<location filename="../../io/btlx/values.py"/>
<source>yes</source>
<translation>ja</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is a picture in another file</source>
<translation>es ist ein Bild in einer anderen Datei</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is another program's object</source>
<translation>es ist ein Objekt eines anderen Programms</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it has no end</source>
<translation>es hat kein Ende</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it has more than {} pieces</source>
<translation>es hat mehr als {} Teile</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>block {} is a drawing in another file</source>
<translation>der Block {} ist eine Zeichnung in einer anderen Datei</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>block {} contains itself</source>
<translation>der Block {} enthält sich selbst</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>blocks are nested more than {} deep</source>
<translation>Blöcke sind tiefer als {} verschachtelt</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is faulty ({})</source>
<translation>es ist fehlerhaft ({})</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>its pattern is too dense to finish</source>
<translation>das Muster ist zu dicht, um es fertigzustellen</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>the file holds no lines for it</source>
<translation>die Datei enthält dafür keine Linien</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>a coordinate is out of range</source>
<translation>eine Koordinate liegt außerhalb des Bereichs</translation>
</message>
<message>
<location filename="../../io/dxf/entities.py"/>
<source>it is a picture</source>
<translation>es ist ein Bild</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>in</source>
<translation>in</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>ft</source>
<translation>ft</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>cm</source>
<translation>cm</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>ezdxf</source>
<translation>ezdxf</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>it does not start as one</source>
<translation>sie beginnt nicht wie eine solche</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: not a readable DXF file: {}</source>
<translation>{}: keine lesbare DXF-Datei: {}</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{} is damaged ({}); what could be read is drawn, and parts may be missing.</source>
<translation>{} ist beschädigt ({}); das Lesbare wird dargestellt, Teile können fehlen.</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: cannot be drawn: {}</source>
<translation>{}: lässt sich nicht darstellen: {}</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: {} × {} not drawn: {}.</source>
<translation>{}: {} × {} nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{} holds no lines for {} of its dimensions; they are drawn from their points.</source>
<translation>{} enthält für {} Maße keine Linien; sie werden aus ihren Punkten gezeichnet.</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>{}: layers that the file switches off are not drawn: {}.</source>
<translation>{}: In der Datei ausgeschaltete Layer werden nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../io/dxf/reading.py"/>
<source>it ends too soon</source>
<translation>sie endet zu früh</translation>
</message>
<message>
<location filename="../../io/dxf/text.py"/>
<source>utf-8</source>
<translation>utf-8</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>overlaps</source>
<translation>Durchdringungen</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>transparency</source>
<translation>Transparenz</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: a file of the format {} has no list to export</source>
<translation>{}: Eine Datei im Format {} hat keine Liste zum Exportieren</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: there is nothing to list for {}</source>
<translation>{}: Für {} gibt es nichts aufzulisten</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>The list is empty.</source>
<translation>Die Liste ist leer.</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: a file of the format {} has no solids to export</source>
<translation>{}: Eine Datei im Format {} hat keine Körper zum Exportieren</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>the document</source>
<translation>das Dokument</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>{}: there is nothing to export: {} has no solid</source>
<translation>{}: Es gibt nichts zu exportieren: {} hat keinen Körper</translation>
</message>
<message>
<location filename="../../io/export/formats.py"/>
<source>So far from the origin, STL rounds to {} mm; 3MF and glTF do not.</source>
<translation>So weit vom Ursprung rundet STL auf {} mm; 3MF und glTF tun das nicht.</translation>
</message>
<message>
<location filename="../../io/export/solids.py"/>
<source>See-through, and so left out</source>
<translation>Durchsichtig und daher weggelassen</translation>
</message>
<message>
<location filename="../../io/export/solids.py"/>
<source>Not closed</source>
<translation>Nicht geschlossen</translation>
</message>
<message>
<location filename="../../io/files.py"/>
<source>the document has no file yet; give a path</source>
<translation>das Dokument hat noch keine Datei; geben Sie einen Pfad an</translation>
</message>
<message>
<location filename="../../io/files.py"/>
<source>{}: not saved over, since it was only partly read ({}); give another name, or --force</source>
<translation>{}: nicht überschrieben, da die Datei nur teilweise gelesen wurde ({}); geben Sie einen anderen Namen an oder --force</translation>
</message>
<message>
<location filename="../../io/files.py"/>
<source>it</source>
<translation>es</translation>
</message>
<message>
<location filename="../../io/files.py"/>
<source>{}: not saved over, since {} has changed on disk; give another name</source>
<translation>{}: nicht überschrieben, da {} auf dem Datenträger geändert wurde; geben Sie einen anderen Namen an</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>Kerfline reads BTLx, ISO 14649, ISO/TS 13399-72, STEP and X3D files</source>
<translation>Kerfline liest Dateien in BTLx, ISO 14649, ISO/TS 13399-72, STEP und X3D</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>the file is empty</source>
<translation>die Datei ist leer</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is VRML or classic X3D; export it again as X3D in the XML encoding</source>
<translation>dies ist VRML oder klassisches X3D; exportieren Sie es erneut als X3D in XML-Kodierung</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is a legacy BTL file; export it again as BTLx</source>
<translation>dies ist eine alte BTL-Datei; exportieren Sie sie erneut als BTLx</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is G-code; {}</source>
<translation>dies ist G-Code; {}</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>the format is not known; {}</source>
<translation>das Format ist unbekannt; {}</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is a DIN 4000 property file (Tool-Data), not a drawing header (Tool_Data)</source>
<translation>dies ist eine Merkmalsdatei nach DIN 4000 (Tool-Data), kein Zeichnungskopf (Tool_Data)</translation>
</message>
<message>
<location filename="../../io/formats.py"/>
<source>this is XML with the root element {}; {}</source>
<translation>dies ist XML mit dem Wurzelelement {}; {}</translation>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>Row of the Bill of Material</source>
<translation>Zeile der Stückliste</translation>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>plan</source>
<translation>plan</translation>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>{} of {} is not a cell of the bill</source>
<translation>{} von {} ist keine Zelle der Stückliste</translation>
</message>
<message>
<location filename="../../io/header/bill.py"/>
<source>{} holds part of {}, on line {}</source>
<translation>{} enthält einen Teil von {}, in Zeile {}</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>en</source>
<translation>en</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} is not part of ISO/TS 13399-72; it is kept, but not shown or printed.</source>
<translation>{} gehört nicht zu ISO/TS 13399-72; es bleibt erhalten, wird aber weder gezeigt noch gedruckt.</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>it is not shown or printed</source>
<translation>es wird weder gezeigt noch gedruckt</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>it was read all the same</source>
<translation>es wurde trotzdem gelesen</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} belongs in {}, not in {}; {}.</source>
<translation>{} gehört in {}, nicht in {}; {}.</translation>
</message>
<message>
<location filename="../../io/header/elements.py"/>
<source>{} is given more than once; only the first is shown and printed.</source>
<translation>{} ist mehrfach angegeben; nur das erste wird gezeigt und gedruckt.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' has two texts in one language; only the first is shown.</source>
<translation>'{}' hat zwei Texte in einer Sprache; nur der erste wird gezeigt.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' has both bare text and Text elements; one is not shown.</source>
<translation>'{}' hat sowohl bloßen Text als auch Text-Elemente; eines davon wird nicht gezeigt.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' is marked as multilingual but names no language for its text.</source>
<translation>'{}' ist als mehrsprachig gekennzeichnet, nennt aber keine Sprache für seinen Text.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' is written {}; it was read as {}.</source>
<translation>'{}' ist geschrieben als {}; gelesen wurde {}.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' uses an XML entity, whose text is not shown or printed.</source>
<translation>'{}' verwendet eine XML-Entität, deren Text weder gezeigt noch gedruckt wird.</translation>
</message>
<message>
<location filename="../../io/header/nodes.py"/>
<source>'{}' holds elements whose text is not shown or printed.</source>
<translation>'{}' enthält Elemente, deren Text weder gezeigt noch gedruckt wird.</translation>
</message>
<message>
<location filename="../../io/header/repair.py"/>
<source>The XML is not well-formed: a bare '{}' was read as text. Other programs may refuse the file.</source>
<translation>Das XML ist nicht wohlgeformt: Ein bloßes '{}' wurde als Text gelesen. Andere Programme können die Datei ablehnen.</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pos rep repère</source>
<translation>pos rep repère</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>qty quantity pcs qté quantité</source>
<translation>qty quantity pcs qté quantité</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>size taille</source>
<translation>size taille</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>type</source>
<translation>Typ</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>attr</source>
<translation>attr</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>incl</source>
<translation>incl</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>id identifiant</source>
<translation>id identifiant</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>notes remark remarque</source>
<translation>notes remark remarque</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row 1, column {}: '{}' is none of {}</source>
<translation>eingefügte Zeile 1, Spalte {}: '{}' ist keines von {}</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row 1, column {}: '{}' repeats an earlier column</source>
<translation>eingefügte Zeile 1, Spalte {}: '{}' wiederholt eine frühere Spalte</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>pasted row {}, column {}</source>
<translation>eingefügte Zeile {}, Spalte {}</translation>
</message>
<message>
<location filename="../../io/header/spreadsheet.py"/>
<source>{}: the bill has no column for '{}'</source>
<translation>{}: Die Stückliste hat keine Spalte für '{}'</translation>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Admin-Data</source>
<translation>Admin-Data</translation>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Tool</source>
<translation>Werkzeug</translation>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Main-Data</source>
<translation>Main-Data</translation>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Drawing-Data</source>
<translation>Drawing-Data</translation>
</message>
<message>
<location filename="../../io/header/template.py"/>
<source>Item-Data</source>
<translation>Item-Data</translation>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>format</source>
<translation>Format</translation>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>multilang</source>
<translation>multilang</translation>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>true</source>
<translation>wahr</translation>
</message>
<message>
<location filename="../../io/header/writer.py"/>
<source>Text</source>
<translation>Text</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version = {}</source>
<translation>version = {}</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it cannot be read: {}</source>
<translation>sie ist nicht lesbar: {}</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is not valid TOML: {}</source>
<translation>sie ist kein gültiges TOML: {}</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version must be {}, not {}</source>
<translation>version muss {} sein, nicht {}</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>version</source>
<translation>Version</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is of version {}, from a newer Kerfline; this one reads version {}</source>
<translation>sie hat die Version {} und stammt aus einem neueren Kerfline; dieses liest Version {}</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: {}. Mend or remove that file, then reload</source>
<translation>{}: {}. Berichtigen oder entfernen Sie diese Datei, und laden Sie dann neu</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: '{}' is not laid out as a section; mend it, then reload</source>
<translation>{}: '{}' ist nicht als Abschnitt aufgebaut; berichtigen Sie das, und laden Sie dann neu</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is not a regular file</source>
<translation>es ist keine gewöhnliche Datei</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>it is larger than {} MB</source>
<translation>die Datei ist größer als {} MB</translation>
</message>
<message>
<location filename="../../io/job_file.py"/>
<source>{}: cannot be removed: {}</source>
<translation>{}: lässt sich nicht entfernen: {}</translation>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>journal</source>
<translation>journal</translation>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>lock</source>
<translation>lock</translation>
</message>
<message>
<location filename="../../io/journal/lock.py"/>
<source>ab</source>
<translation>ab</translation>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>another version of Kerfline wrote it</source>
<translation>eine andere Kerfline-Version hat es geschrieben</translation>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>it is damaged</source>
<translation>es ist beschädigt</translation>
</message>
<message>
<location filename="../../io/journal/records.py"/>
<source>the checksum is wrong</source>
<translation>die Prüfsumme ist falsch</translation>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>Recover</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>{} has changed or gone, and was too large to copy; put it back to recover the edits</source>
<translation>{} wurde geändert oder entfernt und war zu groß zum Kopieren; legen Sie die Datei zurück, um die Änderungen wiederherzustellen</translation>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>the journal's copy of the file is not the text that was edited</source>
<translation>die Kopie der Datei im Journal ist nicht der bearbeitete Text</translation>
</message>
<message>
<location filename="../../io/journal/recovery.py"/>
<source>the journal's edits do not fit the file</source>
<translation>die Änderungen im Journal passen nicht zur Datei</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>normal</source>
<translation>Normale</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>corners</source>
<translation>Ecken</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>there is no such file</source>
<translation>diese Datei gibt es nicht</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>little</source>
<translation>little</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it should hold {} triangles, but has room for {}</source>
<translation>sie sollte {} Dreiecke enthalten, hat aber Platz für {}</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it is neither a STEP nor an STL file</source>
<translation>sie ist weder eine STEP- noch eine STL-Datei</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>the vertex in line {} is not three numbers</source>
<translation>der Eckpunkt in Zeile {} besteht nicht aus drei Zahlen</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it is cut short, or a facet does not have three vertices</source>
<translation>sie ist abgeschnitten, oder eine Facette hat nicht drei Eckpunkte</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it holds no triangle</source>
<translation>sie enthält kein Dreieck</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>some of its coordinates are not numbers</source>
<translation>einige Koordinaten sind keine Zahlen</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>it holds no body that can be drawn</source>
<translation>sie enthält keinen darstellbaren Körper</translation>
</message>
<message>
<location filename="../../io/model_file.py"/>
<source>There are more warnings; open the file to see them.</source>
<translation>Es gibt weitere Warnungen; öffnen Sie die Datei, um sie zu sehen.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>{}; mend that first</source>
<translation>{}; berichtigen Sie das zuerst</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>a quote has no partner</source>
<translation>ein Anführungszeichen hat kein Gegenstück</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} is missing, broken or not a point</source>
<translation>#{} fehlt, ist defekt oder kein Punkt</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>right</source>
<translation>rechts</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>line {}: {}</source>
<translation>Zeile {}: {}</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>The file's start lacks {}. That does not change the cut, but other programs may refuse the file.</source>
<translation>Am Anfang der Datei fehlt {}. An der Bearbeitung ändert das nichts, aber andere Programme können die Datei ablehnen.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>and</source>
<translation>und</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>The file ends without ENDSEC; it may have been cut short. Check that no steps or parts are missing.</source>
<translation>Die Datei endet ohne ENDSEC; sie ist vielleicht abgeschnitten. Prüfen Sie, ob Schritte oder Teile fehlen.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} does not end: a quote or ';' is missing. It is skipped.</source>
<translation>#{} endet nicht: Ein Anführungszeichen oder ';' fehlt. Es wird übersprungen.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>A comment does not end; nothing after it is read.</source>
<translation>Ein Kommentar endet nicht; danach wird nichts mehr gelesen.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} is defined again; the first is used.</source>
<translation>#{} ist erneut definiert; das erste wird verwendet.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} cannot be read: {}.</source>
<translation>#{} ist nicht lesbar: {}.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>#{} refers to {}, which the file lacks.</source>
<translation>#{} verweist auf {}, das in der Datei fehlt.</translation>
</message>
<message>
<location filename="../../io/part21/file.py"/>
<source>Text that is not an instance is skipped.</source>
<translation>Text, der keine Instanz ist, wird übersprungen.</translation>
</message>
<message>
<location filename="../../io/part21/index.py"/>
<source>clip</source>
<translation>clip</translation>
</message>
<message>
<location filename="../../io/part21/index.py"/>
<source>more than {} of its instances do not end</source>
<translation>mehr als {} Instanzen enden nicht</translation>
</message>
<message>
<location filename="../../io/part21/strings.py"/>
<source>utf-32-be</source>
<translation>utf-32-be</translation>
</message>
<message>
<location filename="../../io/part21/strings.py"/>
<source>utf-16-be</source>
<translation>utf-16-be</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>an entity name is expected</source>
<translation>ein Entitätsname wird erwartet</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'{}' is not a value</source>
<translation>'{}' ist kein Wert</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'{}' is expected, not '{}'</source>
<translation>'{}' wird erwartet, nicht '{}'</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>'(' is expected after {}</source>
<translation>nach {} wird '(' erwartet</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>',' or ')' is expected, not '{}'</source>
<translation>',' oder ')' wird erwartet, nicht '{}'</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>its lists are nested more than {} deep</source>
<translation>die Listen sind tiefer als {} verschachtelt</translation>
</message>
<message>
<location filename="../../io/part21/values.py"/>
<source>number</source>
<translation>Zahl</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>no G-code is written. {} Mend that, or write it anyway with --force.</source>
<translation>es wird kein G-Code geschrieben. {} Beheben Sie das, oder schreiben Sie ihn trotzdem mit --force.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>That is the first of {} faults; the simulation lists them all.</source>
<translation>Das ist der erste von {} Fehlern; die Simulation nennt sie alle.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>not verified: {}</source>
<translation>nicht bestätigt: {}</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>no G-code is written. {} Forcing the export does not change that.</source>
<translation>es wird kein G-Code geschrieben. {} Ein erzwungener Export ändert daran nichts.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>The units are a guess: {}. Accept it with --units confirmed, or name others with --units.</source>
<translation>Die Einheiten sind geschätzt: {}. Übernehmen Sie sie mit --units confirmed, oder nennen Sie andere mit --units.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>No step of the programme has a toolpath.</source>
<translation>Kein Schritt des Programms hat einen Werkzeugweg.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>Three axes cannot reach {}, whose tool does not stand along its setup's Z. Give that step a setup of its own.</source>
<translation>Drei Achsen erreichen {} nicht, dessen Werkzeug nicht entlang Z seiner Aufspannung steht. Geben Sie diesem Schritt eine eigene Aufspannung.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} moves with no tool of known size in the spindle. Give it one.</source>
<translation>{} fährt ohne ein Werkzeug bekannter Größe in der Spindel. Geben Sie eines an.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has no feed. Give it one.</source>
<translation>{} hat keinen Vorschub. Geben Sie einen an.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has no path: {}.</source>
<translation>{} hat keinen Weg: {}.</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>step {}</source>
<translation>Schritt {}</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>line {}</source>
<translation>Zeile {}</translation>
</message>
<message>
<location filename="../../io/posts/export.py"/>
<source>{} has an error. {}</source>
<translation>{} hat einen Fehler. {}</translation>
</message>
<message>
<location filename="../../io/read_file.py"/>
<source>rb</source>
<translation>rb</translation>
</message>
<message>
<location filename="../../io/read_file.py"/>
<source>it is larger than {} MB, which is the most that Kerfline reads</source>
<translation>die Datei ist größer als {} MB; mehr liest Kerfline nicht</translation>
</message>
<message>
<location filename="../../io/sheets/document_sheets.py"/>
<source>The logo is not drawn: the frame has no place for one.</source>
<translation>Das Logo wird nicht dargestellt: Der Rahmen hat keinen Platz dafür.</translation>
</message>
<message>
<location filename="../../io/sheets/paperwork.py"/>
<source>there are no sheets to print for a {} file</source>
<translation>für eine {}-Datei gibt es keine Blätter zum Drucken</translation>
</message>
<message>
<location filename="../../io/sheets/paperwork.py"/>
<source>{}: this is {}, not an ISO/TS 13399-72 drawing header</source>
<translation>{}: Dies ist {}, kein Zeichnungskopf nach ISO/TS 13399-72</translation>
</message>
<message>
<location filename="../../io/sheets/remembered_setup.py"/>
<source>mapping</source>
<translation>Zuordnung</translation>
</message>
<message>
<location filename="../../io/sheets/remembered_setup.py"/>
<source>Set {}</source>
<translation>{} setzen</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing is not drawn: {}.</source>
<translation>Die Zeichnung wird nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is a URL, which is never fetched</source>
<translation>es ist eine URL, die nie abgerufen wird</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is not a DXF file</source>
<translation>es ist keine DXF-Datei</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing {} is not beside the header; the example's is shown.</source>
<translation>Die Zeichnung {} liegt nicht neben dem Zeichnungskopf; die des Beispiels wird gezeigt.</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>it is not beside the header</source>
<translation>sie liegt nicht neben dem Zeichnungskopf</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>the header has no folder yet</source>
<translation>der Zeichnungskopf hat noch keinen Ordner</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>The drawing {} is not drawn: {}.</source>
<translation>Die Zeichnung {} wird nicht dargestellt: {}.</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>a URL, which is never fetched</source>
<translation>eine URL, die nie abgerufen wird</translation>
</message>
<message>
<location filename="../../io/sheets/tool_drawing.py"/>
<source>not beside the header</source>
<translation>nicht neben dem Zeichnungskopf</translation>
</message>
<message>
<location filename="../../io/step/reading.py"/>
<source>a plain STEP file can be viewed, but not changed</source>
<translation>eine reine STEP-Datei lässt sich ansehen, aber nicht ändern</translation>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>NUMERIC_PARAMETER('',{},'mm')</source>
<translation>NUMERIC_PARAMETER('',{},'mm')</translation>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>coordinates</source>
<translation>Koordinaten</translation>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} must have a length; all its numbers are zero</source>
<translation>{} muss eine Länge haben; alle Zahlen sind null</translation>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} cannot be set: it leads to {}, which has no {}</source>
<translation>{} lässt sich nicht setzen: Es führt zu {}, das kein {} hat</translation>
</message>
<message>
<location filename="../../io/stepnc/editing.py"/>
<source>{} must be a {} of this file, which {} is not</source>
<translation>{} muss {} aus dieser Datei sein, was {} nicht ist</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>the clipboard holds nothing that was copied from an ISO 14649 programme</source>
<translation>die Zwischenablage enthält nichts, was aus einem Programm nach ISO 14649 kopiert wurde</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>the clipboard's text is damaged</source>
<translation>der Text der Zwischenablage ist beschädigt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>/* Kerfline ISO 14649 clipping {} */</source>
<translation>/* Kerfline ISO 14649 clipping {} */</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/clipboard.py"/>
<source>{} refers to #{}, which is missing or broken</source>
<translation>{} verweist auf #{}, das fehlt oder defekt ist</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>pcurve</source>
<translation>Flächenkurve</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>the angles of {} cannot be converted from {} to {}</source>
<translation>die Winkel von {} lassen sich nicht von {} in {} umrechnen</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>{} of {} differs for each operation here; paste them one by one</source>
<translation>{} von {} ist hier bei jeder Operation anders; fügen Sie sie einzeln ein</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/conversion.py"/>
<source>{} of {} cannot be converted to {}: its tool or its speed is not known</source>
<translation>{} von {} lässt sich nicht in {} umrechnen: Werkzeug oder Drehzahl ist unbekannt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/instances.py"/>
<source>{} has too few values: it lacks {}</source>
<translation>{} hat zu wenige Werte: Es fehlt {}</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>endmill</source>
<translation>Schaftfräser</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>tcp</source>
<translation>tcp</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Drill</source>
<translation>Bohrer</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Mill</source>
<translation>Fräser</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Drill {}</source>
<translation>Bohrer {}</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>End mill {}</source>
<translation>Schaftfräser {}</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>bidirectional</source>
<translation>im Zickzack</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>step</source>
<translation>Schritt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>slot</source>
<translation>Nut/Schlitz</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Face</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Milling</source>
<translation>Fräsen</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Pocket</source>
<translation>Tasche</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Round pocket</source>
<translation>Kreistasche</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Slot</source>
<translation>Nut/Schlitz</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Step</source>
<translation>Schritt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Through hole</source>
<translation>Durchgangsbohrung</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Blind hole</source>
<translation>Sackloch</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Programme stop</source>
<translation>Programmhalt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>pause</source>
<translation>pause</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Optional stop</source>
<translation>Wahlweiser Halt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Message</source>
<translation>Meldung</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>note</source>
<translation>Hinweis</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Workplan</source>
<translation>Arbeitsplan</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/new_steps.py"/>
<source>Check the part</source>
<translation>Teil prüfen</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>channel</source>
<translation>Kanal</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>executable</source>
<translation>ausführbarer Schritt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>the clipboard's text is damaged: it lacks #{}</source>
<translation>der Text der Zwischenablage ist beschädigt: #{} fehlt</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/pasting.py"/>
<source>the programme has no workpiece</source>
<translation>das Programm hat kein Werkstück</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/removing.py"/>
<source>branches</source>
<translation>Zweige</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/removing.py"/>
<source>{} needs {}</source>
<translation>{} braucht {}</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>Programme</source>
<translation>Programm</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>the step cannot be placed: {}</source>
<translation>der Schritt lässt sich nicht platzieren: {}</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>the steps are in different setups; duplicate those of one at a time</source>
<translation>die Schritte liegen in verschiedenen Aufspannungen; duplizieren Sie jeweils die einer Aufspannung</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>there is no workpiece with a stock</source>
<translation>es gibt kein Werkstück mit Rohteil</translation>
</message>
<message>
<location filename="../../io/stepnc/edits/structure.py"/>
<source>that workpiece is not the first of this setup; select a step of its own setup</source>
<translation>dieses Werkstück ist nicht das erste dieser Aufspannung; wählen Sie einen Schritt seiner eigenen Aufspannung</translation>
</message>
<message>
<location filename="../../io/stepnc/reading.py"/>
<source>this STEP file holds no instance that can be read</source>
<translation>diese STEP-Datei enthält keine lesbare Instanz</translation>
</message>
<message>
<location filename="../../io/stepnc/reading.py"/>
<source>this is a plain STEP file{} with neither a shape nor a programme</source>
<translation>dies ist eine reine STEP-Datei{} ohne Form und ohne Programm</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>cutspeed</source>
<translation>Schnittgeschwindigkeit</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>pitch</source>
<translation>Steigung</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>overlap</source>
<translation>Überdeckung</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>the operation's technology, "{}", is not one for milling</source>
<translation>die Schnittdaten der Operation, "{}", sind keine zum Fräsen</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>operations with different tools use this technology, and would each need another number. Enter the value in a workingstep, which then gets a technology of its own</source>
<translation>Operationen mit verschiedenen Werkzeugen verwenden diese Schnittdaten und bräuchten jeweils eine andere Zahl. Geben Sie den Wert in einem Arbeitsschritt ein, der dann eigene Schnittdaten erhält</translation>
</message>
<message>
<location filename="../../io/stepnc/step_editing.py"/>
<source>the spindle has no speed to turn at; enter that first</source>
<translation>die Spindel hat keine Drehzahl; geben Sie diese zuerst ein</translation>
</message>
<message>
<location filename="../../io/stepnc/writing.py"/>
<source>{} has too few values to take this one</source>
<translation>{} hat zu wenige Werte, um diesen aufzunehmen</translation>
</message>
<message>
<location filename="../../io/stepnc/writing.py"/>
<source>{} of {} has too few values to take this one</source>
<translation>{} von {} hat zu wenige Werte, um diesen aufzunehmen</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>templates</source>
<translation>templates</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>seconds</source>
<translation>Sekunden</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Timber Project (BTLx)</source>
<translation>Holzbauprojekt (BTLx)</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Milling Programme (ISO 14649)</source>
<translation>Fräsprogramm (ISO 14649)</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>Drawing Header (ISO/TS 13399-72)</source>
<translation>Zeichnungskopf (ISO/TS 13399-72)</translation>
</message>
<message>
<location filename="../../io/templates.py"/>
<source>there is no template for '{}', only for {}</source>
<translation>es gibt keine Vorlage für '{}', nur für {}</translation>
</message>
<message>
<location filename="../../io/text/code_pages.py"/>
<source>gbk</source>
<translation>gbk</translation>
</message>
<message>
<location filename="../../io/text/code_pages.py"/>
<source>'{}' is not a known encoding; try one such as windows-1250 or shift_jis</source>
<translation>'{}' ist keine bekannte Kodierung; versuchen Sie etwa windows-1250 oder shift_jis</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>If that is wrong, name the code page with --encoding, or in File &gt; Code Page.</source>
<translation>Wenn das falsch ist, nennen Sie den Zeichensatz mit --encoding oder unter Datei &gt; Zeichensatz.</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>it starts as {} text but is damaged further on</source>
<translation>sie beginnt als Text in {}, ist aber weiter hinten beschädigt</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>Latin-1 reads any bytes</source>
<translation>Latin-1 liest beliebige Bytes</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>The file declares {}; it was read as {}, as chosen.</source>
<translation>Die Datei nennt {}; sie wurde wie gewählt als {} gelesen.</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>is not in the {} that it declares</source>
<translation>ist nicht in der angegebenen Kodierung {}</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>is not UTF-8</source>
<translation>ist nicht in UTF-8</translation>
</message>
<message>
<location filename="../../io/text/encoding.py"/>
<source>The file {}; it was read as {}, which gives '{}'.</source>
<translation>Die Datei {}; sie wurde als {} gelesen, was '{}' ergibt.</translation>
</message>
<message>
<location filename="../../io/text/spelling.py"/>
<source>'{}' is written {}, which could mean {} or {}</source>
<translation>'{}' ist geschrieben als {}, was {} oder {} bedeuten kann</translation>
</message>
<message>
<location filename="../../io/text/spelling.py"/>
<source>{}; it was read as {}. Check that this is the size that is meant.</source>
<translation>{}; gelesen wurde {}. Prüfen Sie, ob dieses Maß gemeint ist.</translation>
</message>
<message>
<location filename="../../io/text/xml_canonical.py"/>
<source>{} numbers</source>
<translation>{} Zahlen</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;amp;</source>
<translation>&amp;amp;</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;lt;</source>
<translation>&amp;lt;</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;gt;</source>
<translation>&amp;gt;</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;quot;</source>
<translation>&amp;quot;</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>&amp;apos;</source>
<translation>&amp;apos;</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>Excessive depth</source>
<translation>Excessive depth</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>its elements are nested more than {} deep</source>
<translation>die Elemente sind tiefer als {} verschachtelt</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>its entities expand to many times the size of the file</source>
<translation>die Entitäten ergeben aufgelöst ein Vielfaches der Dateigröße</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>it declares entities, and so may have no value of over 10 MB</source>
<translation>sie deklariert Entitäten und darf daher keinen Wert über 10 MB haben</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>the XML is not well-formed: {}</source>
<translation>das XML ist nicht wohlgeformt: {}</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>start</source>
<translation>Anfang</translation>
</message>
<message>
<location filename="../../io/text/xml_source.py"/>
<source>end</source>
<translation>Ende</translation>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{}: it holds no lines that span a sheet of paper, from A6 to twice A0</source>
<translation>{}: Sie enthält keine Linien, die ein Blatt von A6 bis zum Doppelten von A0 aufspannen</translation>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{} × {} mm</source>
<translation>{} × {} mm</translation>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{} does not draw its paper's edge; it is put on {}.</source>
<translation>{} zeichnet den Papierrand nicht; es wird auf {} gesetzt.</translation>
</message>
<message>
<location filename="../../io/title_block/dxf.py"/>
<source>{}: its viewports, with their captions, are left out.</source>
<translation>{}: Die Ansichtsfenster werden samt Beschriftung weggelassen.</translation>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>a logo must be a PNG, JPG or SVG file</source>
<translation>ein Logo muss eine PNG-, JPG- oder SVG-Datei sein</translation>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>the XML entity {} is not expanded</source>
<translation>die XML-Entität {} wird nicht aufgelöst</translation>
</message>
<message>
<location filename="../../io/title_block/logo.py"/>
<source>{}, line {}: {}.</source>
<translation>{}, Zeile {}: {}.</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>end of document</source>
<translation>Ende des Dokuments</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>it is not a mapping table in TOML: {}</source>
<translation>es ist keine Zuordnungstabelle in TOML: {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source># Kerfline frame mapping. Boxes are left, top, width, height in mm.</source>
<translation># Kerfline frame mapping. Boxes are left, top, width, height in mm.</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block = false</source>
<translation>extra-block = false</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit = {}</source>
<translation>omit = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>drawing-area = {}</source>
<translation>drawing-area = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>[fields]</source>
<translation>[fields]</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>[[place]]</source>
<translation>[[place]]</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>text = {}</source>
<translation>text = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>box = {}</source>
<translation>box = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering = {}</source>
<translation>lettering = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align = "{}"</source>
<translation>align = "{}"</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block</source>
<translation>extra-block</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit</source>
<translation>omit</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>drawing-area</source>
<translation>drawing-area</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>fields</source>
<translation>Felder</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>place</source>
<translation>Platz</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>extra-block is true or false</source>
<translation>extra-block ist true oder false</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>a mapping table starts with version = {}</source>
<translation>eine Zuordnungstabelle beginnt mit version = {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>it is of version {}, and this Kerfline reads version {}; update Kerfline</source>
<translation>sie hat die Version {}, und dieses Kerfline liest Version {}; aktualisieren Sie Kerfline</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>each place is a [[place]] table</source>
<translation>jeder Platz ist eine Tabelle [[place]]</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>box</source>
<translation>box</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering</source>
<translation>lettering</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align</source>
<translation>align</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>this place has no {}</source>
<translation>dieser Platz hat kein {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>left</source>
<translation>links</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>lettering is a height of at least 0.5 mm</source>
<translation>lettering ist eine Höhe von mindestens 0.5 mm</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>align is one of {}</source>
<translation>align ist eines von {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} takes a text in quotes, such as "{}"</source>
<translation>{} erwartet einen Text in Anführungszeichen, etwa "{}"</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is not a field of the header outside its bill of material</source>
<translation>{} ist kein Feld des Zeichnungskopfs außerhalb seiner Stückliste</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is [left, top, width, height] in mm, at least 1 wide and high</source>
<translation>{} ist [links, oben, Breite, Höhe] in mm, mindestens 1 breit und hoch</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>omit = ["ID13000"]</source>
<translation>omit = ["ID13000"]</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is written as {}</source>
<translation>{} wird geschrieben als {}</translation>
</message>
<message>
<location filename="../../io/title_block/mapping.py"/>
<source>{} is not one of {}</source>
<translation>{} ist keines von {}</translation>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>{}: a mapping needs the frame that it was made for; give --frame too</source>
<translation>{}: Eine Zuordnung braucht den Rahmen, für den sie gemacht wurde; geben Sie auch --frame an</translation>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>{}: a frame is an SVG or DXF file, and this is neither</source>
<translation>{}: Ein Rahmen ist eine SVG- oder DXF-Datei, und dies ist keines von beiden</translation>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>a frame is an SVG or DXF file, and this is XML with the root {}</source>
<translation>ein Rahmen ist eine SVG- oder DXF-Datei, und dies ist XML mit der Wurzel {}</translation>
</message>
<message>
<location filename="../../io/title_block/reading.py"/>
<source>its paper is {}; a frame's sides are {} to {} mm</source>
<translation>das Papier ist {}; die Seiten eines Rahmens messen {} bis {} mm</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>clip-path</source>
<translation>clip-path</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>mask</source>
<translation>mask</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-start</source>
<translation>marker-start</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-mid</source>
<translation>marker-mid</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>marker-end</source>
<translation>marker-end</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the style rule '{}' is not applied</source>
<translation>die Stilregel '{}' wird nicht angewendet</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>entity</source>
<translation>Entität</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the SVG states neither width and height nor a viewBox, so it has no paper size</source>
<translation>das SVG nennt weder Breite und Höhe noch eine viewBox und hat daher kein Papierformat</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>width</source>
<translation>Breite</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>height</source>
<translation>Höhe</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>frame-size</source>
<translation>frame-size</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>its size has no unit, and is taken as 96 pixels to the inch</source>
<translation>die Größe hat keine Einheit und gilt als 96 Pixel je Zoll</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>line {}: it has too many elements, or one that uses itself</source>
<translation>Zeile {}: Es gibt zu viele Elemente oder eines, das sich selbst verwendet</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>{} is not applied</source>
<translation>{} wird nicht angewendet</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>fill</source>
<translation>fill</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>stroke</source>
<translation>stroke</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a gradient or pattern is printed as flat grey</source>
<translation>ein Verlauf oder Muster wird als gleichmäßiges Grau gedruckt</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a damaged {} is not drawn</source>
<translation>ein beschädigtes {} wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>{} is not drawn</source>
<translation>{} wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>it uses '{}', which is not in this file</source>
<translation>es verwendet '{}', das nicht in dieser Datei steht</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>editable</source>
<translation>editable</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>autofill</source>
<translation>autofill</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>the text that tref refers to is not drawn</source>
<translation>der Text, auf den tref verweist, wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>dy</source>
<translation>dy</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>xy</source>
<translation>xy</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>href</source>
<translation>href</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>a picture that is turned or mirrored is not drawn</source>
<translation>ein gedrehtes oder gespiegeltes Bild wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../io/title_block/svg.py"/>
<source>, line {}</source>
<translation>, Zeile {}</translation>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>image</source>
<translation>Bild</translation>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>an embedded picture is drawn only if it is a PNG or JPEG</source>
<translation>ein eingebettetes Bild wird nur als PNG oder JPEG dargestellt</translation>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>it has a damaged url(), which is not read</source>
<translation>es hat ein beschädigtes url(), das nicht gelesen wird</translation>
</message>
<message>
<location filename="../../io/title_block/svg_links.py"/>
<source>it refers to '{}', which is outside the file and is not read</source>
<translation>es verweist auf '{}', das außerhalb der Datei liegt und nicht gelesen wird</translation>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>line</source>
<translation>Linie</translation>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>rect</source>
<translation>rect</translation>
</message>
<message>
<location filename="../../io/title_block/svg_shapes.py"/>
<source>polygon</source>
<translation>Vieleck</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>end mill</source>
<translation>Schaftfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>ball mill</source>
<translation>Kugelfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>bullnose mill</source>
<translation>Torusfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>dovetail mill</source>
<translation>Schwalbenschwanzfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>t-slot mill</source>
<translation>T-Nutenfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>thread mill</source>
<translation>Gewindefräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>drill</source>
<translation>Bohrer</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>centre drill</source>
<translation>Zentrierbohrer</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>countersink</source>
<translation>Kegelsenker</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>counterbore</source>
<translation>Flachsenker</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>reamer</source>
<translation>Reibahle</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>boring tool</source>
<translation>Ausdrehwerkzeug</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tap</source>
<translation>Gewindebohrer</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>bull nose end mill</source>
<translation>Torusfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>face mill</source>
<translation>Planfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tapered mill</source>
<translation>Kegelfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>slot mill</source>
<translation>Nutfräser</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Entry {}</source>
<translation>Eintrag {}</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Feeds and speeds are left out: a programme states its own.</source>
<translation>Vorschübe und Drehzahlen werden weggelassen: Ein Programm nennt seine eigenen.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it is not a Fusion tool library: the archive holds no tools.json</source>
<translation>es ist keine Fusion-Werkzeugbibliothek: Das Archiv enthält keine tools.json</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>the archive is damaged or has a password; export it from Fusion again</source>
<translation>das Archiv ist beschädigt oder hat ein Passwort; exportieren Sie es erneut aus Fusion</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it unpacks to more than {} MB</source>
<translation>es ist entpackt größer als {} MB</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>line {}: it is not a Fusion tool library in JSON: {}</source>
<translation>Zeile {}: Es ist keine Fusion-Werkzeugbibliothek in JSON: {}</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it is not a Fusion tool library: it has no list of tools under "data"</source>
<translation>es ist keine Fusion-Werkzeugbibliothek: Unter "data" steht keine Werkzeugliste</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its "{}" is not what Fusion writes</source>
<translation>"{}" ist nicht das, was Fusion schreibt</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its {} must be a number of 0 or more, not {}</source>
<translation>{} muss eine Zahl von 0 oder mehr sein, nicht {}</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its unit {} is not millimeters or inches</source>
<translation>die Einheit {} ist weder millimeters noch inches</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it has no unit</source>
<translation>es hat keine Einheit</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it does not say what type of tool it is</source>
<translation>die Werkzeugart ist nicht angegeben</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Kerfline has no cutter of the type '{}'</source>
<translation>Kerfline hat kein Werkzeug der Art '{}'</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>geometry</source>
<translation>Geometrie</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>it gives no diameter</source>
<translation>es ist kein Durchmesser angegeben</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>post-process</source>
<translation>post-process</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Overall length without the holder {}</source>
<translation>Gesamtlänge ohne Halter {}</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its HAND must be true or false, not {}</source>
<translation>HAND muss true oder false sein, nicht {}</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its teeth are taken as a plain cylinder.</source>
<translation>Die Zähne gelten als glatter Zylinder.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>upper-radius</source>
<translation>upper-radius</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its inserts are taken as one straight flank up to the flute length.</source>
<translation>Die Schneidplatten gelten als eine gerade Flanke bis zur Schneidenlänge.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its pilot is left out: it is taken as one point of the full diameter.</source>
<translation>Der Führungszapfen entfällt: Es gilt eine Spitze mit vollem Durchmesser.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>tip-diameter</source>
<translation>tip-diameter</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>The flat of {} at its tip is taken as a sharp point.</source>
<translation>Die Abflachung von {} an der Spitze gilt als scharfe Spitze.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It gives no point angle, so the usual one is assumed.</source>
<translation>Es ist kein Spitzenwinkel angegeben, daher wird der übliche angenommen.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>a chamfer mill needs a taper angle TA between 0° and 90°</source>
<translation>ein Fasenfräser braucht einen Kegelwinkel TA zwischen 0° und 90°</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>A pointed chamfer mill is listed as a countersink, which has its shape.</source>
<translation>Ein spitzer Fasenfräser wird als Kegelsenker geführt, der dieselbe Form hat.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It is taken as a tapered mill with a tip of {}, whose flutes end with the cone.</source>
<translation>Es gilt als Kegelfräser mit einer Spitze von {}, dessen Schneiden mit dem Kegel enden.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shoulder-length</source>
<translation>shoulder-length</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>inf</source>
<translation>inf</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shoulder-diameter</source>
<translation>shoulder-diameter</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>shaft</source>
<translation>Welle</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its shank has steps from {} to {}. The widest is taken all the way from the flutes to the holder.</source>
<translation>Der Schaft hat Stufen von {} bis {}. Die breiteste gilt von den Schneiden bis zum Halter.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>holder</source>
<translation>Halter</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>It has no holder, so a holder and the length to the spindle nose are assumed.</source>
<translation>Es hat keinen Halter, daher werden ein Halter und die Länge bis zur Spindelnase angenommen.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its holder has steps from {} to {}. The widest is taken all the way.</source>
<translation>Der Halter hat Stufen von {} bis {}. Die breiteste gilt auf ganzer Länge.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>Its length is given as {}, but stick-out and holder add up to {}. The shorter is taken.</source>
<translation>Als Länge ist {} angegeben, Auskragung und Halter ergeben aber {}. Die kürzere gilt.</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>its "segments" are not what Fusion writes</source>
<translation>"segments" ist nicht das, was Fusion schreibt</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>lower-diameter</source>
<translation>lower-diameter</translation>
</message>
<message>
<location filename="../../io/tools/fusion.py"/>
<source>upper-diameter</source>
<translation>upper-diameter</translation>
</message>
<message>
<location filename="../../io/tools/imported.py"/>
<source>{} is skipped: {}.</source>
<translation>{} wird übersprungen: {}.</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source># Kerfline's tool library. Sizes are in mm and angles in degrees. Kerfline keeps no other comment.</source>
<translation># Kerfline's tool library. Sizes are in mm and angles in degrees. Kerfline keeps no other comment.</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>line {}: it is not UTF-8 text; save it as UTF-8</source>
<translation>Zeile {}: Es ist kein Text in UTF-8; speichern Sie ihn als UTF-8</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>[[tool]]</source>
<translation>[[tool]]</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>it is not a tool library in TOML: {}</source>
<translation>es ist keine Werkzeugbibliothek in TOML: {}</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool library starts with version = {}</source>
<translation>eine Werkzeugbibliothek beginnt mit version = {}</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool library has no '{}'</source>
<translation>eine Werkzeugbibliothek hat kein '{}'</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>tool</source>
<translation>Werkzeug</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>each tool is a [[tool]] table</source>
<translation>jedes Werkzeug ist eine Tabelle [[tool]]</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>name</source>
<translation>Name</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>two tools are named '{}'</source>
<translation>zwei Werkzeuge heißen '{}'</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>a tool has no '{}'; it may have {}</source>
<translation>ein Werkzeug hat kein '{}'; möglich ist {}</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>{} must be a single value</source>
<translation>{} muss ein einzelner Wert sein</translation>
</message>
<message>
<location filename="../../io/tools/library.py"/>
<source>{}: another Kerfline is changing it; try again</source>
<translation>{}: Ein anderes Kerfline ändert die Datei gerade; versuchen Sie es erneut</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Line {}</source>
<translation>Zeile {}</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>T{} on line {}</source>
<translation>T{} in Zeile {}</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>{}: Line {} has the same tool number.</source>
<translation>{}: Zeile {} hat dieselbe Werkzeugnummer.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it is not a LinuxCNC tool table: no line reads like T1 P1 D6 ;end mill</source>
<translation>es ist keine LinuxCNC-Werkzeugtabelle: Keine Zeile lautet wie T1 P1 D6 ;Schaftfräser</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>A tool table does not say what kind a tool is. Choose the kind of each.</source>
<translation>Eine Werkzeugtabelle nennt die Art eines Werkzeugs nicht. Wählen Sie für jedes die Art.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>A tool table gives no flute length, shank or holder. They are assumed until you enter them.</source>
<translation>Eine Werkzeugtabelle nennt weder Schneidenlänge noch Schaft noch Halter. Sie werden angenommen, bis Sie sie eingeben.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>The Z offsets are kept in the notes, and are not taken as lengths.</source>
<translation>Die Z-Korrekturen stehen in den Notizen und gelten nicht als Längen.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>{} is not an entry of a tool table, such as T1 or D6.5</source>
<translation>{} ist kein Eintrag einer Werkzeugtabelle wie T1 oder D6.5</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it has {} twice</source>
<translation>es hat {} zweimal</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it has no tool number</source>
<translation>es hat keine Werkzeugnummer</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>it is a lathe tool</source>
<translation>es ist ein Drehwerkzeug</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>its D is negative, so it is a wear offset and not a diameter</source>
<translation>D ist negativ, also eine Verschleißkorrektur und kein Durchmesser</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Check that {} mm is its diameter and not a wear offset.</source>
<translation>Prüfen Sie, ob {} mm der Durchmesser ist und keine Verschleißkorrektur.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Z offset {} mm in the tool table</source>
<translation>Z-Korrektur {} mm in der Werkzeugtabelle</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Its Z offset is negative, so it is not taken as its length.</source>
<translation>Die Z-Korrektur ist negativ und gilt daher nicht als Länge.</translation>
</message>
<message>
<location filename="../../io/tools/linuxcnc.py"/>
<source>Its offset in {} is left out.</source>
<translation>Die Korrektur in {} entfällt.</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>knot</source>
<translation>Knoten</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>weight</source>
<translation>Gewicht</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>point</source>
<translation>Punkt</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>vector</source>
<translation>Vektor</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>spine</source>
<translation>spine</translation>
</message>
<message>
<location filename="../../io/x3d/decimal_commas.py"/>
<source>color</source>
<translation>Farbe</translation>
</message>
<message>
<location filename="../../io/x3d/diff_keys.py"/>
<source>Switch</source>
<translation>Switch</translation>
</message>
<message>
<location filename="../../io/x3d/diff_keys.py"/>
<source>{} unit</source>
<translation>Einheit für {}</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>Scene</source>
<translation>Szene</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is used before its DEF.</source>
<translation>{} wird vor seinem DEF verwendet.</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>missing-reference</source>
<translation>missing-reference</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>no node has the DEF name {}</source>
<translation>kein Knoten hat den DEF-Namen {}</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} uses {}, which is a {}.</source>
<translation>{} verwendet {}, das ein {} ist.</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} has no field {}, so it has no effect; did you mean {}?</source>
<translation>{} hat kein Feld {}, daher ist es wirkungslos; meinten Sie {}?</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{}: the commas in {} do not part whole values; they were read as decimal.</source>
<translation>{}: Die Kommas in {} trennen keine ganzen Werte; sie wurden als Dezimalkommas gelesen.</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is not a list of numbers</source>
<translation>{} ist keine Liste von Zahlen</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} needs {} numbers, not {}</source>
<translation>{} braucht {} Zahlen, nicht {}</translation>
</message>
<message>
<location filename="../../io/x3d/elements.py"/>
<source>{} is not a list of whole numbers</source>
<translation>{} ist keine Liste ganzer Zahlen</translation>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>this X3D file has no Scene</source>
<translation>diese X3D-Datei hat keine Scene</translation>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>line {}: the unit's conversionFactor is not a number</source>
<translation>Zeile {}: Der conversionFactor der Einheit ist keine Zahl</translation>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>The file's unit is {} m; coordinates are shown as they stand.</source>
<translation>Die Einheit der Datei ist {} m; die Koordinaten werden unverändert gezeigt.</translation>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>The file has more than one Scene; only the first is drawn.</source>
<translation>Die Datei hat mehr als eine Scene; nur die erste wird dargestellt.</translation>
</message>
<message>
<location filename="../../io/x3d/reading.py"/>
<source>Entities are not expanded, so what they hold is not drawn.</source>
<translation>Entitäten werden nicht aufgelöst, daher wird ihr Inhalt nicht dargestellt.</translation>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>auto</source>
<translation>auto</translation>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>is not drawn:</source>
<translation>wird nicht dargestellt:</translation>
</message>
<message>
<location filename="../../io/x3d/shape.py"/>
<source>it holds lines</source>
<translation>es enthält Linien</translation>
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
<source>equal pieces</source>
<translation>gleiche Stücke</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Processings</source>
<translation>Bearbeitungen</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>Production</source>
<translation>Fertigung</translation>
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
<source>Finished length</source>
<translation>Fertiglänge</translation>
</message>
<message>
<location filename="../../model/btlx/content.py"/>
<source>{} mm, as its cuts take off {} mm</source>
<translation>{} mm, da die Bearbeitungen {} mm wegnehmen</translation>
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
<source>It counts the control points that are listed.</source>
<translation>Es zählt die aufgeführten Kontrollpunkte.</translation>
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
<location filename="../../model/btlx/display/rows.py"/>
<source>Colour</source>
<translation>Farbe</translation>
</message>
<message>
<location filename="../../model/btlx/display/rows.py"/>
<source>Alignment</source>
<translation>Ausrichtung</translation>
</message>
<message>
<location filename="../../model/btlx/display/rows.py"/>
<source>{} ({} of {})</source>
<translation>{} ({} von {})</translation>
</message>
<message>
<location filename="../../model/btlx/display/rows.py"/>
<source>{} ({} pieces)</source>
<translation>{} ({} Stück)</translation>
</message>
<message>
<location filename="../../model/btlx/display/rows.py"/>
<source>Place of {} in {}</source>
<translation>Lage von {} in {}</translation>
</message>
<message>
<location filename="../../model/btlx/display/rows.py"/>
<source>Missing {}</source>
<translation>Fehlt: {}</translation>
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
<location filename="../../model/btlx/schema/captions.py"/>
<source>bottom</source>
<translation>unten</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>top</source>
<translation>oben</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>far edge</source>
<translation>Gegenkante</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Angles</source>
<translation>Winkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Options</source>
<translation>Optionen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at start</source>
<translation>Am Anfang begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at end</source>
<translation>Am Ende begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lines</source>
<translation>Linien</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at length</source>
<translation>Länge begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Form</source>
<translation>Form</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at depth</source>
<translation>Tiefe begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Clear the area</source>
<translation>Fläche ausräumen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Quantity</source>
<translation>Stückzahl</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Corner radius</source>
<translation>Eckenradius</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Chamfered tip</source>
<translation>Spitze gefast</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Curve</source>
<translation>Kurve</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First radius</source>
<translation>Erster Radius</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second radius</source>
<translation>Zweiter Radius</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Rise</source>
<translation>Stich</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Curve length</source>
<translation>Bogenlänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Flat before curve</source>
<translation>Gerade vor dem Bogen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Trough depth</source>
<translation>Tiefe im Tal</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Crest depth</source>
<translation>Tiefe am Scheitel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>End depth</source>
<translation>Endtiefe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Neck width</source>
<translation>Halsbreite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Neck length</source>
<translation>Halslänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Head width at neck</source>
<translation>Kopfbreite am Hals</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Head length</source>
<translation>Kopflänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Head width at tip</source>
<translation>Kopfbreite an der Spitze</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Flat at bottom</source>
<translation>Ebene Fläche am Grund</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Wood under neck</source>
<translation>Holz unter dem Hals</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>With ledge</source>
<translation>Mit Auflager</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Ledge below neck</source>
<translation>Auflager unter dem Hals</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lap length</source>
<translation>Blattlänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lap depth</source>
<translation>Blatttiefe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lap height</source>
<translation>Blatthöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Inside corner</source>
<translation>Innenecke</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Rebate length</source>
<translation>Falzlänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Upper height</source>
<translation>Obere Höhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lower height</source>
<translation>Untere Höhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Length, this side</source>
<translation>Länge, diese Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Depth, this side</source>
<translation>Tiefe, diese Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Length, far side</source>
<translation>Länge, Gegenseite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Depth, far side</source>
<translation>Tiefe, Gegenseite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>{}{}Edge</source>
<translation>{}{}Edge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Edge laps stop</source>
<translation>Seitenblätter begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Edge lap depth</source>
<translation>Tiefe der Seitenblätter</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Step depth</source>
<translation>Stirntiefe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Heel depth</source>
<translation>Fersentiefe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Strut height</source>
<translation>Strebenhöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at width</source>
<translation>Breite begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Notch width</source>
<translation>Breite der Ausklinkung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>With tenon</source>
<translation>Mit Zapfen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Tenon width</source>
<translation>Zapfenbreite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Tenon height</source>
<translation>Zapfenhöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>With mortise</source>
<translation>Mit Zapfenloch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Mortise width</source>
<translation>Breite des Zapfenlochs</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Mortise depth</source>
<translation>Tiefe des Zapfenlochs</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Machine's height</source>
<translation>Höhe laut Maschine</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Letter height</source>
<translation>Schrifthöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Spacing</source>
<translation>Abstand</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Screw diameter</source>
<translation>Schrauben-Ø</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Screw length</source>
<translation>Schraubenlänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Crown width</source>
<translation>Rückenbreite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Least distance to end</source>
<translation>Mindestabstand zum Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Allowance, side {}</source>
<translation>Zugabe, Seite {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Faces towards</source>
<translation>Zeigt zum</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>From start</source>
<translation>Ab Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>From edge</source>
<translation>Ab Kante</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Below side</source>
<translation>Unter der Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Start point</source>
<translation>Startpunkt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>End point</source>
<translation>Endpunkt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Point on arc</source>
<translation>Punkt auf dem Bogen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Origin</source>
<translation>Ursprung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>X direction</source>
<translation>X-Richtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Y direction</source>
<translation>Y-Richtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Direction</source>
<translation>Richtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Outside of corner</source>
<translation>Außenseite der Ecke</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Tool runs</source>
<translation>Werkzeuglage</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First angle</source>
<translation>Erster Winkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First inclination</source>
<translation>Erste Neigung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second angle</source>
<translation>Zweiter Winkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second inclination</source>
<translation>Zweite Neigung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Strut angle</source>
<translation>Strebenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Corner angle</source>
<translation>Eckwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Taper</source>
<translation>Konus</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Own flank angle</source>
<translation>Eigener Flankenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Flank angle</source>
<translation>Flankenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Front face</source>
<translation>Vordere Fläche</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Back face</source>
<translation>Hintere Fläche</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Front wall</source>
<translation>Vordere Wand</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Back wall</source>
<translation>Hintere Wand</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Start angle</source>
<translation>Startwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>End angle</source>
<translation>Endwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>{} wall, {}</source>
<translation>Wand ({}), {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Curve starts at</source>
<translation>Bogen beginnt bei</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First sweep</source>
<translation>Erster Bogenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second sweep</source>
<translation>Zweiter Bogenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Measured from</source>
<translation>Gemessen ab</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Crown angle</source>
<translation>Rückenwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>{} face, {}</source>
<translation>{} Fläche, {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First</source>
<translation>Erste</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second</source>
<translation>Zweite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Edge of sides {} and {}</source>
<translation>Kante der Seiten {} und {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Run-out</source>
<translation>Auslauf</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Plane side {}</source>
<translation>Seite {} hobeln</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Cuts off the end</source>
<translation>Schneidet das Ende ab</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Faces to cut</source>
<translation>Bearbeitete Flächen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>This side only</source>
<translation>Nur diese Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Nail hole</source>
<translation>Nagelloch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>With hole</source>
<translation>Mit Loch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Hole diameter</source>
<translation>Lochdurchmesser</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Bolt holes</source>
<translation>Bolzenlöcher</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First hole</source>
<translation>Erstes Loch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Second hole</source>
<translation>Zweites Loch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Placed along</source>
<translation>Lage längs</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Placed across</source>
<translation>Lage quer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Lines aligned</source>
<translation>Zeilenausrichtung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>As a column</source>
<translation>Untereinander</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>One at start</source>
<translation>Eines am Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>One at end</source>
<translation>Eines am Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No milling</source>
<translation>Nicht fräsen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No sawing</source>
<translation>Nicht sägen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No nailing</source>
<translation>Nicht nageln</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No planing</source>
<translation>Nicht hobeln</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No plastering</source>
<translation>Nicht verputzen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No marking</source>
<translation>Nicht markieren</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No free contours</source>
<translation>Keine freien Konturen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No gluing</source>
<translation>Nicht leimen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>No insulation</source>
<translation>Nicht dämmen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Open and closed faces</source>
<translation>Offene und geschlossene Flächen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Wall angles</source>
<translation>Wandwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Round logs</source>
<translation>Rundholz</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First end</source>
<translation>Erstes Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First end closed</source>
<translation>Erstes Ende geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Far end closed</source>
<translation>Anderes Ende geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at start</source>
<translation>Am Anfang geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at end</source>
<translation>Am Ende geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at front</source>
<translation>Vorn geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at back</source>
<translation>Hinten geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at top</source>
<translation>Oben geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Closed at bottom</source>
<translation>Unten geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Parallel to edge</source>
<translation>Parallel zur Kante</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Wall angle</source>
<translation>Wandwinkel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Square to side</source>
<translation>Rechtwinklig zur Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Wall inclination</source>
<translation>Wandneigung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Start wall</source>
<translation>Wand am Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>End wall</source>
<translation>Wand am Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>First wall</source>
<translation>Erste Wand</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Floor</source>
<translation>Grund</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Far wall opens by</source>
<translation>Gegenwand öffnet um</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at plate width</source>
<translation>Auf Pfettenbreite begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Plate width</source>
<translation>Pfettenbreite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at plate height</source>
<translation>Auf Pfettenhöhe begrenzt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Plate height</source>
<translation>Pfettenhöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at front plate</source>
<translation>Endet an vorderer Pfette</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Front plate width</source>
<translation>Breite der vorderen Pfette</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Stops at back plate</source>
<translation>Endet an hinterer Pfette</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Back plate width</source>
<translation>Breite der hinteren Pfette</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Arc{}Edge{}</source>
<translation>Arc{}Edge{}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Arc radius</source>
<translation>Bogenradius</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Arc depth</source>
<translation>Bogentiefe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Arc centre</source>
<translation>Bogenmitte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Degree</source>
<translation>Grad</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Knots</source>
<translation>Knoten</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Control points</source>
<translation>Kontrollpunkte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Piece number</source>
<translation>Produktionsnummer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Remark</source>
<translation>Bemerkung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Order list number</source>
<translation>Bestelllistennummer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Strength class</source>
<translation>Festigkeitsklasse</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Visual grade</source>
<translation>Sichtqualität</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Belongs to</source>
<translation>Gehört zu</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Wall or floor</source>
<translation>Wand oder Decke</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Module</source>
<translation>Modul</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Allowance at start</source>
<translation>Zugabe am Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Allowance at end</source>
<translation>Zugabe am Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Finish</source>
<translation>Oberfläche</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Inside corners</source>
<translation>Innenecken</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Machine it</source>
<translation>Bearbeiten</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Cut number</source>
<translation>Nummer der Bearbeitung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Tool number</source>
<translation>Werkzeugnummer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Unique ID</source>
<translation>Eindeutige ID</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>ID of the piece</source>
<translation>ID des Stücks</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Plane number</source>
<translation>Ebenennummer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Used as</source>
<translation>Verwendet als</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Production list</source>
<translation>Produktionsliste</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>CAD file</source>
<translation>CAD-Datei</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Drawn by</source>
<translation>Gezeichnet von</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Flush side</source>
<translation>Bundseite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>End cuts</source>
<translation>Abschnitte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Glue</source>
<translation>Leim</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Binding</source>
<translation>Verbindlich</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Starts at</source>
<translation>Beginnt bei</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Measured at</source>
<translation>Gemessen bei</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Depth at far edge</source>
<translation>Tiefe an der Gegenkante</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Ends at</source>
<translation>Endet bei</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Ledge length</source>
<translation>Auflagerlänge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Edge laps shifted</source>
<translation>Versatz der Seitenblätter</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Corners</source>
<translation>Ecken</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Job number</source>
<translation>Auftragsnummer</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Hook height</source>
<translation>Hakenhöhe</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Root to hook</source>
<translation>Ansatz bis Haken</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Starts from pole</source>
<translation>Beginn ab Pol</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>this side</source>
<translation>diese Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>far side</source>
<translation>Gegenseite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>centre</source>
<translation>Mitte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>tapered heel</source>
<translation>verjüngte Ferse</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>square</source>
<translation>rechtwinklig</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>whole number</source>
<translation>ganze Zahl</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>European</source>
<translation>europäisch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>American</source>
<translation>amerikanisch</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>solid timber</source>
<translation>Massivholz</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>sheet</source>
<translation>Platte</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>cleared lengthwise</source>
<translation>längs ausgeräumt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>cleared across</source>
<translation>quer ausgeräumt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>cleared diagonally</source>
<translation>diagonal ausgeräumt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>cleared downwards</source>
<translation>in die Tiefe ausgeräumt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>no overrun</source>
<translation>kein Überschnitt</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>overrun at start</source>
<translation>Überschnitt am Anfang</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>overrun at end</source>
<translation>Überschnitt am Ende</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>overrun at both ends</source>
<translation>Überschnitt an beiden Enden</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>ends square to side</source>
<translation>endet rechtwinklig zur Seite</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>ends square to slope</source>
<translation>endet rechtwinklig zur Schräge</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>closed</source>
<translation>geschlossen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>open</source>
<translation>offen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>with pocket</source>
<translation>mit Tasche</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>given radius</source>
<translation>angegebener Radius</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>step and heel</source>
<translation>Stirn und Ferse</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Side {}, {}</source>
<translation>Seite {}, {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/captions.py"/>
<source>Plane {}</source>
<translation>Ebene {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Cuts</source>
<translation>Schnitte</translation>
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
<source>Contours</source>
<translation>Konturen</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Marks and fasteners</source>
<translation>Markierungen und Verbindungsmittel</translation>
</message>
<message>
<location filename="../../model/btlx/schema/defaults.py"/>
<source>Areas</source>
<translation>Flächen</translation>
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
<source>The program that wrote the value chose its type.</source>
<translation>Das Programm, das den Wert geschrieben hat, hat seinen Typ gewählt.</translation>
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
<location filename="../../model/btlx/schema/forms.py"/>
<source>General</source>
<translation>Allgemein</translation>
</message>
<message>
<location filename="../../model/btlx/schema/forms.py"/>
<source>Identity</source>
<translation>Kennung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/forms.py"/>
<source>Material</source>
<translation>Material</translation>
</message>
<message>
<location filename="../../model/btlx/schema/forms.py"/>
<source>Building</source>
<translation>Gebäude</translation>
</message>
<message>
<location filename="../../model/btlx/schema/forms.py"/>
<source>Annotation</source>
<translation>Anmerkung</translation>
</message>
<message>
<location filename="../../model/btlx/schema/forms.py"/>
<source>Angle{}{}</source>
<translation>Angle{}{}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>{} deep</source>
<translation>{} tief</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>Bird's mouth</source>
<translation>Kerve</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>Part {}</source>
<translation>Bauteil {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>{} {} to {}</source>
<translation>{} {} bis {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>from {}</source>
<translation>von {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>to {}</source>
<translation>bis {}</translation>
</message>
<message>
<location filename="../../model/btlx/schema/labels.py"/>
<source>at {}</source>
<translation>bei {}</translation>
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
<location filename="../../model/btlx/schema/labels.py"/>
<source>{} across</source>
<translation>{} quer</translation>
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
<source>Other entries and programs find it by this ID, so it stays as it is.</source>
<translation>Andere Einträge und Programme finden es über diese ID, daher bleibt sie unverändert.</translation>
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
<source>The side that it is measured on: 1 to 6, or a user plane from 100. Side 3 is the top of a piece that lies flat, however the piece stands in the building.</source>
<translation>Die Seite, von der aus gemessen wird: 1 bis 6 oder eine Benutzerebene ab 100. Seite 3 ist die Oberseite eines flach liegenden Stücks, gleich wie es im Gebäude steht.</translation>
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
<translation>{} von {} ist unbekannt, und das Werkzeug kommt tief unten nahe an {}. Es geht frei, wenn es {} aus dem Halter ragt. Sorgen Sie dafür, oder geben Sie die Werkzeugmaße ein, damit es geprüft wird.</translation>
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
<source>{} stands out only {}, so even the slimmest holder hits {}. {}</source>
<translation>{} kragt nur {} aus, daher trifft selbst der schlankste Halter auf {}. {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>{} is too short: with its holder it is {} long, so the spindle nose hits {}. {}</source>
<translation>{} ist zu kurz: Mit Halter ist es {} lang, daher trifft die Spindelnase auf {}. {}</translation>
</message>
<message>
<location filename="../../model/cam/checks/collisions.py"/>
<source>The holder of {} hits {}, if it is Ø{} mm, as assumed. {} Enter the holder's diameter to be sure.</source>
<translation>Der Halter von {} trifft auf {}, wenn er wie angenommen Ø{} mm hat. {} Geben Sie den Halterdurchmesser ein, um sicherzugehen.</translation>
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
<source>Check that the part can spare that, at {}.</source>
<translation>Prüfen Sie, ob das Teil das verträgt, bei {}.</translation>
</message>
<message>
<location filename="../../model/cam/checks/gouges_and_rest.py"/>
<source>gouge</source>
<translation>Konturverletzung</translation>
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
<translation>den Tisch</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>collision</source>
<translation>Kollision</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the stock</source>
<translation>das Rohteil</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the restricted area</source>
<translation>den Sperrbereich</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>restricted-area</source>
<translation>restricted-area</translation>
</message>
<message>
<location filename="../../model/cam/checks/obstacles.py"/>
<source>the workpiece "{}"</source>
<translation>das Werkstück "{}"</translation>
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
<source>The step taps, but {} is no tap: its kind is {}. Choose a tap, or correct the tool's kind.</source>
<translation>Der Schritt bohrt ein Gewinde, aber {} ist kein Gewindebohrer: Die Art ist {}. Wählen Sie einen Gewindebohrer, oder berichtigen Sie die Art des Werkzeugs.</translation>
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
<source>{} stops at {}, less than one pitch above the bottom of its hole. A tap runs on while the spindle reverses: drill deeper, or stop it sooner.</source>
<translation>{} hält bei {}, weniger als eine Steigung über dem Bohrungsgrund. Ein Gewindebohrer läuft nach, während die Spindel umkehrt: Bohren Sie tiefer, oder halten Sie ihn früher an.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>hole-misfit</source>
<translation>hole-misfit</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} has no edge at its centre, and its way down at {} is too tight to cut the stock under that. Give it a helix or ramp at least {} across, drill a hole first, or use a smaller mill.</source>
<translation>{} schneidet nicht über Mitte, und der Eintauchweg bei {} ist zu eng, um das Material darunter zu zerspanen. Geben Sie eine Helix oder Rampe von mindestens {} Weite an, bohren Sie vor oder verwenden Sie einen kleineren Fräser.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>no-centre-cut</source>
<translation>no-centre-cut</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>Ø{} mm</source>
<translation>Ø{} mm</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} plunges into solid stock at {}, but it has no edge at its centre. Let it enter from the side, down a flat ramp or in a drilled hole.</source>
<translation>{} taucht bei {} ins Volle ein, schneidet aber nicht über Mitte. Fahren Sie von der Seite, über eine flache Rampe oder in einer Vorbohrung ein.</translation>
</message>
<message>
<location filename="../../model/cam/checks/tool_use.py"/>
<source>{} goes into solid stock at {}. A {} needs a hole of more than {}: drill one before this step, or check the size and place of the one that is drilled.</source>
<translation>{} fährt bei {} ins Volle. Ein Werkzeug der Art {} braucht eine Bohrung von mehr als {}: Bohren Sie vor diesem Schritt vor, oder prüfen Sie Größe und Lage der vorhandenen Bohrung.</translation>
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
<source>"{}" does not touch the workpiece. Check its position and its opening.</source>
<translation>"{}" berührt das Werkstück nicht. Prüfen Sie Lage und Spannweite.</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>"{}" is not drawn, and the tool is not checked against it</source>
<translation>"{}" wird nicht dargestellt, und das Werkzeug wird nicht dagegen geprüft</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>none</source>
<translation>keine</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>the programme has no setup named {}; it has {}</source>
<translation>das Programm hat keine Aufspannung namens {}; es hat {}</translation>
</message>
<message>
<location filename="../../model/cam/fixtures/workholding.py"/>
<source>"{}" names no setup, so it is taken to stand in "{}". Choose its setup to confirm that.</source>
<translation>"{}" nennt keine Aufspannung und gilt daher als Teil von "{}". Wählen Sie die Aufspannung, um das zu bestätigen.</translation>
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
<translation>das Werkstück</translation>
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
<location filename="../../model/cam/tool_sizes.py"/>
<source>. The shorter length is used</source>
<translation>. Die kürzere Länge wird verwendet</translation>
</message>
<message>
<location filename="../../model/cam/tool_sizes.py"/>
<source>holder is Ø{} mm, which is too narrow for the shank</source>
<translation>Der Halter hat Ø{} mm und ist damit zu schmal für den Schaft</translation>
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
<source>no-speed</source>
<translation>no-speed</translation>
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
<source>fixture-off-stock</source>
<translation>fixture-off-stock</translation>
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
<source>Pass: no check found a crash or a gouge, but material is left on the part.</source>
<translation>Bestanden: Keine Prüfung hat eine Kollision oder Konturverletzung gefunden, aber am Teil bleibt Restmaterial.</translation>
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
<source>Separate</source>
<translation>Vereinzeln</translation>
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
<source>Add</source>
<translation>Hinzufügen</translation>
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
<location filename="../../model/editing/node_filter.py"/>
<source>Give a value after '{}{}'.</source>
<translation>Geben Sie nach '{}{}' einen Wert an.</translation>
</message>
<message>
<location filename="../../model/editing/node_filter.py"/>
<source>Did you mean '{}'?</source>
<translation>Meinten Sie '{}'?</translation>
</message>
<message>
<location filename="../../model/editing/node_filter.py"/>
<source>Nothing here has a field '{}'.{}</source>
<translation>Nichts hier hat ein Feld '{}'.{}</translation>
</message>
<message>
<location filename="../../model/editing/node_filter.py"/>
<source>, not '{}'</source>
<translation>, nicht '{}'</translation>
</message>
<message>
<location filename="../../model/editing/node_filter.py"/>
<source>{} takes a number{}.</source>
<translation>{} erwartet eine Zahl{}.</translation>
</message>
<message>
<location filename="../../model/editing/node_filter.py"/>
<source>That number is unclear: {}.</source>
<translation>Diese Zahl ist unklar: {}.</translation>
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
<translation>'Lieferant' sollte entfallen, da es dem Hersteller gleicht; es wird nicht gedruckt.</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>missing-field</source>
<translation>missing-field</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>is mandatory but has no value. Fill it in</source>
<translation>ist Pflicht, hat aber keinen Wert. Füllen Sie es aus</translation>
</message>
<message>
<location filename="../../model/header/checks.py"/>
<source>has no value, which a revised drawing needs. Fill it in</source>
<translation>hat keinen Wert, den eine geänderte Zeichnung aber braucht. Füllen Sie es aus</translation>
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
<translation>'Zeichnungsformat' ist '{}', nicht A4 bis A0; das Blatt ist {}.</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>unknown-format</source>
<translation>unknown-format</translation>
</message>
<message>
<location filename="../../model/header/content.py"/>
<source>'{}' has no text in '{}'; the sheet shows another language.</source>
<translation>'{}' hat keinen Text in '{}'; das Blatt zeigt eine andere Sprache.</translation>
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
<translation>Sie passt bei {}; das können Sie als Maßstab eingeben.</translation>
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
<translation>'Maßeinheit der Zeichnung' ist weder mm noch in; die Zeichnung wird in {} gelesen.</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>The DXF file gives its unit as {}, but is read in {}, as 'Drawing unit base' says.</source>
<translation>Die DXF-Datei nennt als Einheit {}, wird aber gemäß 'Maßeinheit der Zeichnung' in {} gelesen.</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>drawing-scale</source>
<translation>drawing-scale</translation>
</message>
<message>
<location filename="../../model/header/drawing.py"/>
<source>'Scale' gives no ratio; the drawing is at 1:1.</source>
<translation>'Maßstab' nennt kein Verhältnis; die Zeichnung ist 1:1.</translation>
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
<translation>Datei der Anwendungsdaten</translation>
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
<translation>Benennung 1</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 1 du plan</source>
<translation>Description 1 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 2</source>
<translation>Benennung 2</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 2 du plan</source>
<translation>Description 2 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 3</source>
<translation>Benennung 3</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Description 3 du plan</source>
<translation>Description 3 du plan</translation>
</message>
<message>
<location filename="../../model/header/fields.py"/>
<source>Drawing description 4</source>
<translation>Benennung 4</translation>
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
<source>Files</source>
<translation>Dateien</translation>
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
<source>Choose them in the bar above the sheet.</source>
<translation>Wählen Sie sie in der Leiste über dem Blatt.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>A mapping table that has no file of its own. It goes before `mapping`.</source>
<translation>Eine Zuordnungstabelle ohne eigene Datei. Sie hat Vorrang vor `mapping`.</translation>
</message>
<message>
<location filename="../../model/header/print_fields.py"/>
<source>The frame editor writes it.</source>
<translation>Der Rahmeneditor schreibt sie.</translation>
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
<source>Kerfline shows a STEP model, and does not edit it.</source>
<translation>Kerfline zeigt ein STEP-Modell, bearbeitet es aber nicht.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>The part number.</source>
<translation>Die Teilenummer.</translation>
</message>
<message>
<location filename="../../model/step/tree.py"/>
<source>Part number</source>
<translation>Teilenummer</translation>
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
<location filename="../../model/stepnc/ap238.py"/>
<source>In AP238, only names, tools and measures can be edited. Change this in the CAM system.</source>
<translation>In AP238 lassen sich nur Namen, Werkzeuge und Maße bearbeiten. Ändern Sie dies im CAM-System.</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>The AP238 file has no place for this value. Add it in the CAM system that wrote the file.</source>
<translation>Die AP238-Datei hat keinen Platz für diesen Wert. Ergänzen Sie ihn im CAM-System, das die Datei geschrieben hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/ap238.py"/>
<source>The AP238 file shares this value between features, or only implies it. Change it in the CAM system.</source>
<translation>Die AP238-Datei teilt diesen Wert zwischen Formelementen oder enthält ihn nur indirekt. Ändern Sie ihn im CAM-System.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} is not part of ISO 14649-10 or -11, so Kerfline does not use it. It is kept on saving.</source>
<translation>{} gehört nicht zu ISO 14649-10 oder -11, daher verwendet Kerfline es nicht. Es bleibt beim Speichern erhalten.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} has {} values where {} are expected. Some may be read in the wrong place, so check them under Properties.</source>
<translation>{} hat {} Werte, erwartet werden {}. Einige werden vielleicht an falscher Stelle gelesen; prüfen Sie sie unter Eigenschaften.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>The file gives {} as the {}, which does not belong there.</source>
<translation>Die Datei nennt {} als {}, was dort nicht hingehört.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} That does not change the cut.</source>
<translation>{} An der Bearbeitung ändert das nichts.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>{} Check what is cut.</source>
<translation>{} Prüfen Sie, was bearbeitet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>The file leaves out the {}, which the standard requires. A controller may refuse it.</source>
<translation>In der Datei fehlt, was die Norm verlangt: {}. Eine Steuerung kann sie ablehnen.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>and the</source>
<translation>und</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/attributes.py"/>
<source>'{}' holds a value of the wrong type, which is not used. Enter it again.</source>
<translation>'{}' enthält einen Wert des falschen Typs, der nicht verwendet wird. Geben Sie ihn neu ein.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>bounded_surface pcurve definitional_representation</source>
<translation>bounded_surface pcurve definitional_representation</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>toolpaths and basic curves</source>
<translation>Werkzeugwege und einfache Kurven</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and all manufacturing data</source>
<translation>Formelemente und alle Fertigungsdaten</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and basic surfaces</source>
<translation>Formelemente und einfache Flächen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features and all curves and surfaces</source>
<translation>Formelemente und alle Kurven und Flächen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features, basic surfaces and topology</source>
<translation>Formelemente, einfache Flächen und Topologie</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/conformance.py"/>
<source>features, all curves and surfaces, and topology</source>
<translation>Formelemente, alle Kurven und Flächen und Topologie</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>year</source>
<translation>Jahr</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>month</source>
<translation>Monat</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>day</source>
<translation>Tag</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>elements</source>
<translation>Elemente</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>boss</source>
<translation>Insel</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>translate</source>
<translation>Verschiebung</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>rotate</source>
<translation>Drehung</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>dimension</source>
<translation>Abmessung</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Roughing needs a side allowance of zero or more. Enter how much to leave for finishing</source>
<translation>Schruppen braucht ein Seitenaufmaß von null oder mehr. Geben Sie ein, wie viel zum Schlichten stehen bleiben soll</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Roughing needs a bottom allowance of zero or more. Enter how much to leave for finishing</source>
<translation>Schruppen braucht ein Bodenaufmaß von null oder mehr. Geben Sie ein, wie viel zum Schlichten stehen bleiben soll</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A counterbored or countersunk hole needs two round holes of different diameters. Check its holes against the drawing</source>
<translation>Eine Bohrung mit Flach- oder Kegelsenkung braucht zwei Bohrungen verschiedenen Durchmessers. Vergleichen Sie sie mit der Zeichnung</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>This kind of endmill has no tip or flank angle. Check the tool's kind and its angles</source>
<translation>Diese Art von Schaftfräser hat keinen Spitzen- oder Flankenwinkel. Prüfen Sie Art und Winkel des Werkzeugs</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A reduced feed or speed at the {} needs the depth over which it holds. Enter that depth</source>
<translation>Ein verringerter Vorschub oder eine verringerte Drehzahl am {} braucht die Tiefe, über die das gilt. Geben Sie diese Tiefe ein</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Back boring needs an oriented spindle stop, or the tool may hit the hole's wall. Enter the angle in its machine functions</source>
<translation>Rückwärtssenken braucht einen orientierten Spindelhalt, sonst kann das Werkzeug die Bohrungswand treffen. Geben Sie den Winkel in den Maschinenfunktionen ein</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Both a feed and a feed per tooth are given, and a controller may take either. Clear one of them</source>
<translation>Es sind ein Vorschub und ein Vorschub je Zahn angegeben, und eine Steuerung kann jeden der beiden nehmen. Löschen Sie einen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The ball mill's radius is not half its diameter, or lies off its axis. Check the tool's sizes</source>
<translation>Der Radius des Kugelfräsers ist nicht der halbe Durchmesser oder liegt außerhalb der Achse. Prüfen Sie die Werkzeugmaße</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A slot with one end condition must be a loop. Give it a second end</source>
<translation>Eine Nut mit nur einer Endbedingung muss umlaufend sein. Geben Sie ihr ein zweites Ende</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The profile crosses itself, so it is not clear what to cut. Correct its points</source>
<translation>Das Profil kreuzt sich selbst, daher ist unklar, was zu fräsen ist. Berichtigen Sie seine Punkte</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The path crosses itself, so it is not clear what to cut. Correct its points</source>
<translation>Die Bahn kreuzt sich selbst, daher ist unklar, was zu fräsen ist. Berichtigen Sie ihre Punkte</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>One of the two holes must be tapered, or no countersink is cut. Give it a taper</source>
<translation>Eine der beiden Bohrungen muss kegelig sein, sonst entsteht keine Senkung. Geben Sie ihr einen Kegel</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Several rows need a row spacing and a row direction. Enter both</source>
<translation>Mehrere Reihen brauchen einen Reihenabstand und eine Reihenrichtung. Geben Sie beides ein</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A thread belongs on a round hole, a boss or a circular profile. Check what it is applied to</source>
<translation>Ein Gewinde gehört an eine Bohrung, eine Insel oder ein Kreisprofil. Prüfen Sie, worauf es angewendet wird</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Each variable of an offset needs an initial value, or the offset is not known. Enter one</source>
<translation>Jede Variable einer Verschiebung braucht einen Anfangswert, sonst ist die Verschiebung unbekannt. Geben Sie einen ein</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The operations are listed on the compound feature's elements, and not on the whole</source>
<translation>Die Operationen stehen bei den Elementen des zusammengesetzten Formelements und nicht beim Ganzen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A floor's region has no operations of its own</source>
<translation>Der Bereich eines Bodens hat keine eigenen Operationen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>removal</source>
<translation>Abtrag</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>No shape is given</source>
<translation>Es ist keine Form angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The instruction is empty</source>
<translation>Die Anweisung ist leer</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A person needs a first or a last name</source>
<translation>Eine Person braucht einen Vor- oder Nachnamen</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The address is empty</source>
<translation>Die Anschrift ist leer</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such date</source>
<translation>Dieses Datum gibt es nicht</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such day</source>
<translation>Diesen Tag gibt es nicht</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such time</source>
<translation>Diese Uhrzeit gibt es nicht</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>There is no such time zone</source>
<translation>Diese Zeitzone gibt es nicht</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>rule</source>
<translation>Regel</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>The name {} is used twice. That does not change the cut, but the steps are easier to tell apart if you rename one.</source>
<translation>Der Name {} wird zweimal verwendet. An der Bearbeitung ändert das nichts, aber die Schritte sind leichter zu unterscheiden, wenn Sie einen umbenennen.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>Nothing uses this geometry, so it does not change the cut.</source>
<translation>Nichts verwendet diese Geometrie, daher ändert sie die Bearbeitung nicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>A placement needs three coordinates; z is taken as 0.</source>
<translation>Eine Lage braucht drei Koordinaten; z gilt als 0.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/rules.py"/>
<source>axis</source>
<translation>Achse</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>This cannot be run without its {}. Add what is missing under Properties.</source>
<translation>Dies lässt sich nicht ausführen ohne: {}. Ergänzen Sie das Fehlende unter Eigenschaften.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>No feed above zero is given, so the tool cannot cut. Enter a feed.</source>
<translation>Es ist kein Vorschub über null angegeben, daher kann das Werkzeug nicht schneiden. Geben Sie einen Vorschub ein.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>No spindle or cutting speed is given, so the tool would not turn. Enter a speed.</source>
<translation>Es ist weder Drehzahl noch Schnittgeschwindigkeit angegeben, daher würde sich das Werkzeug nicht drehen. Geben Sie eine Drehzahl ein.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The feed is per tooth, but the tool has no number of teeth. Enter the tool's teeth.</source>
<translation>Der Vorschub gilt je Zahn, das Werkzeug hat aber keine Zähnezahl. Geben Sie die Zähnezahl ein.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>anticlockwise</source>
<translation>Linkslauf</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The spindle turns {}, but "{}" is a {}-hand tool and cuts {}. Change the speed's sign. If the whole file means the other sign, change 'clockwise' among its units.</source>
<translation>Die Spindel dreht im {}, aber "{}" ist {}schneidend und schneidet im {}. Ändern Sie das Vorzeichen der Drehzahl. Wenn die ganze Datei das andere Vorzeichen meint, ändern Sie 'clockwise' bei ihren Einheiten.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>The feature {} does not list the operation {}. The step is run all the same; check that it machines the right feature.</source>
<translation>Das Formelement {} führt die Operation {} nicht auf. Der Schritt wird trotzdem ausgeführt; prüfen Sie, ob er das richtige Formelement bearbeitet.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/runnable.py"/>
<source>{} runs after {}, against the order that {} asks for. Check the order of the steps.</source>
<translation>{} läuft nach {}, entgegen der Reihenfolge, die {} verlangt. Prüfen Sie die Reihenfolge der Schritte.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature lies outside the stock and removes nothing</source>
<translation>Das Formelement liegt außerhalb des Rohteils und trägt nichts ab</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature should go through, but its depth ends in the inferred stock, so it is cut blind</source>
<translation>Das Formelement sollte durchgehen, seine Tiefe endet aber im abgeleiteten Rohteil, daher wird es nicht durchgehend gefertigt</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature is blind, but is shown open, since the inferred stock ends at its floor</source>
<translation>Das Formelement geht nicht durch, wird aber offen gezeigt, da das abgeleitete Rohteil an seinem Boden endet</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>its cutting depth of {} mm</source>
<translation>die Schnitttiefe von {} mm</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The hole is drawn through, but {} ends in material</source>
<translation>Die Bohrung ist durchgehend gezeichnet, aber {} endet im Material</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The hole is drawn blind, but {} breaks through the stock</source>
<translation>Die Bohrung ist als Sackloch gezeichnet, aber {} durchbricht das Rohteil</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>({} of its {} copies)</source>
<translation>({} von {} Kopien)</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>{}{}. Check its position and depth against the stock.</source>
<translation>{}{}. Prüfen Sie Lage und Tiefe gegen das Rohteil.</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature is blind, but its floor breaks through the stock</source>
<translation>Das Formelement soll nicht durchgehen, sein Boden durchbricht aber das Rohteil</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The {} lies partly outside the stock</source>
<translation>{} liegt teilweise außerhalb des Rohteils</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature starts under material that nothing removes</source>
<translation>Das Formelement beginnt unter Material, das nichts abträgt</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The feature should go through, but its depth ends in material</source>
<translation>Das Formelement sollte durchgehen, seine Tiefe endet aber im Material</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's end should be open, but lies in material</source>
<translation>Das Ende der Nut sollte offen sein, liegt aber im Material</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's start should be open, but lies in material</source>
<translation>Der Anfang der Nut sollte offen sein, liegt aber im Material</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot overhangs the stock's side, and so lacks a wall</source>
<translation>Die Nut ragt über die Seite des Rohteils hinaus, daher fehlt ihr eine Wand</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's end should be closed, but lies outside the stock</source>
<translation>Das Ende der Nut sollte geschlossen sein, liegt aber außerhalb des Rohteils</translation>
</message>
<message>
<location filename="../../model/stepnc/checks/stock_fit.py"/>
<source>The slot's start should be closed, but lies outside the stock</source>
<translation>Der Anfang der Nut sollte geschlossen sein, liegt aber außerhalb des Rohteils</translation>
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
<location filename="../../model/stepnc/cutting_data.py"/>
<source>The tool has no diameter. Enter one in the tool's form.</source>
<translation>Das Werkzeug hat keinen Durchmesser. Geben Sie ihn im Formular des Werkzeugs ein.</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>the cutting speed gives no spindle speed. {}</source>
<translation>aus der Schnittgeschwindigkeit ergibt sich keine Drehzahl. {}</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>a feed for each tooth or turn needs a spindle speed; enter that first</source>
<translation>ein Vorschub je Zahn oder Umdrehung braucht eine Drehzahl; geben Sie diese zuerst ein</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>this file gives feeds for each tooth or turn; enter a spindle speed first</source>
<translation>diese Datei gibt Vorschübe je Zahn oder Umdrehung an; geben Sie zuerst eine Drehzahl ein</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>stepover</source>
<translation>Bahnabstand</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>stepover cannot be set. {}</source>
<translation>der Bahnabstand lässt sich nicht setzen. {}</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>stepover must be from {} mm to the tool's diameter, {} mm</source>
<translation>der Bahnabstand muss zwischen {} mm und dem Werkzeugdurchmesser von {} mm liegen</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>fraction</source>
<translation>Bruchteil</translation>
</message>
<message>
<location filename="../../model/stepnc/cutting_data.py"/>
<source>percent</source>
<translation>Prozent</translation>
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
<translation>builders</translation>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>occurrences</source>
<translation>occurrences</translation>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>its dimensions leave no volume</source>
<translation>die Maße ergeben kein Volumen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/__init__.py"/>
<source>this kind of feature is not supported</source>
<translation>diese Art von Formelement wird nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>it is missing, or is no boss</source>
<translation>sie fehlt oder ist keine Insel</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The boss #{}</source>
<translation>Die Insel #{}</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{}; the picture shows it cut away</source>
<translation>{}; im Bild ist sie weggefräst</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>its z axis is not that of the feature</source>
<translation>die z-Achse ist nicht die des Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The floor radius around {}</source>
<translation>Der Bodenradius um {}</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>both its wall and the floor are inclined</source>
<translation>Wand und Boden sind beide geneigt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>The depth of {} ends above the floor; it is carried down to the floor.</source>
<translation>Die Tiefe von {} endet über dem Boden; sie wird bis zum Boden verlängert.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>outside-feature</source>
<translation>outside-feature</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{} lies outside the feature, and leaves nothing standing.</source>
<translation>{} liegt außerhalb des Formelements und lässt nichts stehen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/boss.py"/>
<source>{} misses the feature as placed; it is placed from the feature's origin.</source>
<translation>{} verfehlt in dieser Lage das Formelement; die Lage gilt daher ab dem Ursprung des Formelements.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} contains itself</source>
<translation>{} enthält sich selbst</translation>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} is nested more than {} deep</source>
<translation>{} ist tiefer als {} verschachtelt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>{} holds no feature</source>
<translation>{} enthält kein Formelement</translation>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>An element</source>
<translation>Ein Element</translation>
</message>
<message>
<location filename="../../model/stepnc/features/occurrences.py"/>
<source>it is missing or broken</source>
<translation>es fehlt oder ist defekt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth is a length, not a plane; it is measured down from the feature's origin.</source>
<translation>Die Tiefe ist eine Länge, keine Ebene; sie wird vom Ursprung des Formelements nach unten gemessen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>its depth plane does not lie below its origin</source>
<translation>die Tiefenebene liegt nicht unter dem Ursprung</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>{} is not supported as its floor</source>
<translation>{} wird als Boden nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth plane's normal is given in workpiece coordinates; the floor is level.</source>
<translation>Die Normale der Tiefenebene ist in Werkstückkoordinaten angegeben; der Boden ist waagerecht.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The depth plane stands upright; the floor is drawn level, through its origin.</source>
<translation>Die Tiefenebene steht senkrecht; der Boden wird waagerecht durch ihren Ursprung dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The tilt of the depth plane</source>
<translation>Die Neigung der Tiefenebene</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>the floor is level, through the plane's origin</source>
<translation>der Boden liegt waagerecht durch den Ursprung der Ebene</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The placement of the {} repeats the feature's, and is ignored.</source>
<translation>Die Lage von {} wiederholt die des Formelements und wird nicht beachtet.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>its {} does not lie in the feature's xy plane</source>
<translation>{} liegt nicht in der xy-Ebene des Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/features/parameters.py"/>
<source>The {} lies off the feature's xy plane, and is projected onto it.</source>
<translation>{} liegt außerhalb der xy-Ebene des Formelements und wird auf sie projiziert.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>{} has no members</source>
<translation>{} hat keine Glieder</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>patterns are expanded to {} members at most</source>
<translation>Muster werden auf höchstens {} Glieder erweitert</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>A placement's X direction lies along its own axis, and is ignored.</source>
<translation>Die X-Richtung einer Lage liegt auf ihrer eigenen Achse und wird nicht beachtet.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>An entry of the {}</source>
<translation>Ein Eintrag von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>the {} of {} is not a whole number above zero</source>
<translation>{} von {} ist keine ganze Zahl über null</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>An omitted or relocated member has an index outside the pattern, and is ignored.</source>
<translation>Ein ausgelassenes oder versetztes Glied hat einen Index außerhalb des Musters und wird nicht beachtet.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>index</source>
<translation>Index</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>The pattern goes round more than once; omitted members come on top of its number.</source>
<translation>Das Muster läuft mehr als einmal herum; ausgelassene Glieder kommen zu seiner Anzahl hinzu.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>the circle's diameter of {} is negative</source>
<translation>der Kreisdurchmesser von {} ist negativ</translation>
</message>
<message>
<location filename="../../model/stepnc/features/patterns.py"/>
<source>The base feature already lies on the pattern's circle, and is not moved out again.</source>
<translation>Das Grundelement liegt schon auf dem Teilkreis des Musters und wird nicht nochmals nach außen versetzt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>Only the swept area inside the face boundary is cut; the tool may take more.</source>
<translation>Nur die überstrichene Fläche innerhalb der Flächenbegrenzung wird gefräst; das Werkzeug kann mehr abtragen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>The face boundary</source>
<translation>Die Flächenbegrenzung</translation>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>The course of travel is not straight; the profile is kept square to it, on its right.</source>
<translation>Die Leitbahn ist nicht gerade; das Profil bleibt rechtwinklig dazu, auf ihrer rechten Seite.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>{} leaves the feature's xy plane</source>
<translation>{} verlässt die xy-Ebene des Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/features/planar_face.py"/>
<source>its course of travel has no length</source>
<translation>die Leitbahn hat keine Länge</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The boundary has the material on its right; the pocket is drawn inside it.</source>
<translation>Die Begrenzung hat das Material rechts von sich; die Tasche wird innerhalb dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The pocket has no bottom condition; its floor is the depth plane.</source>
<translation>Die Tasche hat keine Bodenform; ihr Boden ist die Tiefenebene.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The planar radius</source>
<translation>Der Bodenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>the floor is a sphere</source>
<translation>der Boden ist eine Kugel</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The {}</source>
<translation>{}</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>the floor is flat, at the pocket's depth</source>
<translation>der Boden ist eben, auf Taschentiefe</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>its floor leaves no volume</source>
<translation>der Boden lässt kein Volumen übrig</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>its orthogonal radius is negative</source>
<translation>der Eckenradius ist negativ</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The orthogonal radius</source>
<translation>Der Eckenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>it does not fit the pocket</source>
<translation>er passt nicht in die Tasche</translation>
</message>
<message>
<location filename="../../model/stepnc/features/pocket.py"/>
<source>The floor's sphere does not span the pocket; around it the floor is level.</source>
<translation>Die Kugel des Bodens überspannt die Tasche nicht; um sie herum ist der Boden waagerecht.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>profile</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The standard does not say which side of a closed shape profile goes; the inside is cut.</source>
<translation>Die Norm sagt nicht, welche Seite eines geschlossenen Formprofils wegfällt; das Innere wird gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The removal direction points to neither side of the boundary; its right is cut.</source>
<translation>Die Abtragsrichtung zeigt zu keiner Seite der Begrenzung; ihre rechte Seite wird gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The removal direction points to neither side of the boundary; its hollow side is cut.</source>
<translation>Die Abtragsrichtung zeigt zu keiner Seite der Begrenzung; ihre hohle Seite wird gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor's plane does not lie below the origin; the depth plane is taken instead.</source>
<translation>Die Bodenebene liegt nicht unter dem Ursprung; stattdessen gilt die Tiefenebene.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor is said to lie at the start of the sweep; it is drawn where its plane is.</source>
<translation>Der Boden soll am Anfang des Verlaufs liegen; er wird dort dargestellt, wo seine Ebene ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The floor's plane and the depth plane differ; the floor's is drawn.</source>
<translation>Bodenebene und Tiefenebene weichen voneinander ab; die Bodenebene wird dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The direction of the swept shape</source>
<translation>Die Richtung der ausgetragenen Form</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>the walls follow the feature's z axis</source>
<translation>die Wände folgen der z-Achse des Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>The length of the swept shape and the depth differ; the depth is drawn.</source>
<translation>Die Länge der ausgetragenen Form und die Tiefe weichen voneinander ab; die Tiefe wird dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profile_feature.py"/>
<source>general</source>
<translation>allgemein</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>its profile encloses nothing</source>
<translation>das Profil umschließt nichts</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>its profile crosses itself</source>
<translation>das Profil kreuzt sich selbst</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>{} is not supported as its boundary</source>
<translation>{} wird als Begrenzung nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>The closed profile's curve is open; a straight line closes it.</source>
<translation>Die Kurve des geschlossenen Profils ist offen; eine Gerade schließt sie.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>The profile's curve lies off the feature's xy plane, and is projected onto it.</source>
<translation>Die Kurve des Profils liegt außerhalb der xy-Ebene des Formelements und wird auf sie projiziert.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/closed_profiles.py"/>
<source>{} does not have 3 to {} sides</source>
<translation>{} hat nicht 3 bis {} Seiten</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>its boundary has no length</source>
<translation>die Begrenzung hat keine Länge</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>The boundary ends inside the stock; it is carried straight on to the edge.</source>
<translation>Die Begrenzung endet im Rohteil; sie wird gerade bis zum Rand verlängert.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>there is no stock on its open side</source>
<translation>auf der offenen Seite ist kein Material</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_areas.py"/>
<source>No stock is given, so how far the feature reaches on its open side is a guess.</source>
<translation>Es ist kein Rohteil angegeben, daher ist geschätzt, wie weit das Formelement auf seiner offenen Seite reicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>{} is not an open profile</source>
<translation>{} ist kein offenes Profil</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the sweep angle of {} is not between 0° and 360°</source>
<translation>der Bogenwinkel von {} liegt nicht zwischen 0° und 360°</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>its profile does not reach below its origin</source>
<translation>das Profil reicht nicht unter den Ursprung</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>a radius of its profile is negative</source>
<translation>ein Radius des Profils ist negativ</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the {} angle of {} is not below 90°</source>
<translation>der Winkel ({}) von {} ist nicht kleiner als 90°</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the radii of {} do not fit its width</source>
<translation>die Radien von {} passen nicht zur Breite</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The V profile has no tilt angle; it is drawn symmetrical.</source>
<translation>Das V-Profil hat keinen Neigungswinkel; es wird symmetrisch dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the angles of {} do not open upwards</source>
<translation>die Winkel von {} öffnen sich nicht nach oben</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>the cross bar of {} does not fit its stem and radius</source>
<translation>der Querbalken von {} passt nicht zu Steg und Radius</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The T profile's cross bar is as deep as the slot or deeper, which leaves no stem.</source>
<translation>Der Querbalken des T-Profils ist mindestens so tief wie die Nut, sodass kein Steg bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>The chamfering of the T profile</source>
<translation>Die Fase des T-Profils</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/open_profiles.py"/>
<source>it does not fit the stem</source>
<translation>sie passt nicht zum Steg</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/travel_paths.py"/>
<source>its course of travel has no length in its xy plane</source>
<translation>die Leitbahn hat in ihrer xy-Ebene keine Länge</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/travel_paths.py"/>
<source>{} is not a travel path</source>
<translation>{} ist keine Leitbahn</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>its wall slopes by 90° or more</source>
<translation>die Wand ist um 90° oder mehr geneigt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>The floor radius</source>
<translation>Der Bodenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>it does not fit the feature</source>
<translation>er passt nicht in das Formelement</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>both the wall and the floor are inclined</source>
<translation>Wand und Boden sind beide geneigt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/profiles/walls.py"/>
<source>The floor radius is sheared to follow the inclined floor.</source>
<translation>Der Bodenradius wird geschert, um dem geneigten Boden zu folgen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>The projected curve is open; a straight line closes it.</source>
<translation>Die projizierte Kurve ist offen; eine Gerade schließt sie.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>it is projected square to the direction of its depth</source>
<translation>es wird rechtwinklig zur Richtung der Tiefe projiziert</translation>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>No stock is given; the curve is projected on the region's xy plane.</source>
<translation>Es ist kein Rohteil angegeben; die Kurve wird auf die xy-Ebene des Bereichs projiziert.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/region_projection.py"/>
<source>its projection misses the stock</source>
<translation>die Projektion verfehlt das Rohteil</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no surfaces of its own</source>
<translation>{} hat keine eigenen Flächen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} lacks surfaces</source>
<translation>{} fehlen Flächen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>a surface runs beyond any usable size</source>
<translation>eine Fläche überschreitet jede brauchbare Größe</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>A surface is so large that its facets may lie over {} mm from it.</source>
<translation>Eine Fläche ist so groß, dass ihre Facetten mehr als {} mm von ihr abweichen können.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>As written, the surface lies over the stock; its z values are taken as depths.</source>
<translation>So wie geschrieben liegt die Fläche über dem Rohteil; ihre z-Werte gelten als Tiefen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no borders, and there is no stock to end it</source>
<translation>{} hat keine Ränder, und es gibt kein Rohteil, das es begrenzt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} has no borders; it is drawn across the stock.</source>
<translation>{} hat keine Ränder; es wird über das ganze Rohteil dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} is endless; it is drawn from parameter 0 to 1.</source>
<translation>{} ist endlos; es wird von Parameter 0 bis 1 dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>What lies under an overhang</source>
<translation>Was unter einem Überhang liegt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>only what is seen along the feature's z axis is cut</source>
<translation>gefräst wird nur, was entlang der z-Achse des Formelements sichtbar ist</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>region</source>
<translation>Bereich</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>face</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{}; the floor is flat, at the feature's depth</source>
<translation>{}; der Boden ist eben, auf der Tiefe des Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>the floor is free-form</source>
<translation>der Boden ist eine Freiformfläche</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>{} does not lie under the feature</source>
<translation>{} liegt nicht unter dem Formelement</translation>
</message>
<message>
<location filename="../../model/stepnc/features/regions.py"/>
<source>The floor's surface does not span the feature; beside it the floor is the depth plane.</source>
<translation>Die Bodenfläche überspannt das Formelement nicht; daneben ist die Tiefenebene der Boden.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_features.py"/>
<source>its internal angle is not between 0° and 180°</source>
<translation>der Innenwinkel liegt nicht zwischen 0° und 180°</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_features.py"/>
<source>its course of travel lies in the plane of its arc</source>
<translation>die Leitbahn liegt in der Ebene des Bogens</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The depth plane is inclined; the hole's wall ends where its axis meets that plane.</source>
<translation>Die Tiefenebene ist geneigt; die Bohrungswand endet dort, wo die Achse diese Ebene trifft.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The hole has no depth; the deepest cutting depth of its operations is taken.</source>
<translation>Die Bohrung hat keine Tiefe; es gilt die größte Schnitttiefe ihrer Operationen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>the depth of {} is not given</source>
<translation>die Tiefe von {} ist nicht angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The through hole has no depth; it is drawn to the far side of the stock.</source>
<translation>Die Durchgangsbohrung hat keine Tiefe; sie wird bis zur Gegenseite des Rohteils dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The taper comes to a point above the depth plane; the hole ends there.</source>
<translation>Der Kegel läuft über der Tiefenebene spitz zu; die Bohrung endet dort.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The hole has no bottom condition; it is drawn flat.</source>
<translation>Die Bohrung hat keine Bodenform; der Grund wird eben dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>its corner radius does not fit the hole</source>
<translation>der Eckenradius passt nicht in die Bohrung</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The {} is not a kind of hole bottom; the hole ends flat at its depth.</source>
<translation>{} ist keine Art von Bohrungsgrund; die Bohrung endet eben auf ihrer Tiefe.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The bottom's sphere is narrower than the hole; it is sunk into a flat floor.</source>
<translation>Die Kugel des Grunds ist schmaler als die Bohrung; sie wird in einen ebenen Grund eingesenkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip radius</source>
<translation>Der Spitzenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>it does not fit the cone</source>
<translation>er passt nicht in den Kegel</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The conical bottom</source>
<translation>Der kegelige Grund</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>its tip angle is not between 0° and 180°</source>
<translation>der Spitzenwinkel liegt nicht zwischen 0° und 180°</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is too large for one flank; it is taken as the drill's point angle.</source>
<translation>Der Spitzenwinkel ist für eine Flanke zu groß; er gilt als ganzer Spitzenwinkel des Bohrers.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is taken from the axis; the standard takes it from the floor.</source>
<translation>Der Spitzenwinkel gilt ab der Achse; die Norm misst ihn ab dem Grund.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/round_hole.py"/>
<source>The tip angle is taken from the floor, as the standard says, but suits the axis better.</source>
<translation>Der Spitzenwinkel gilt wie in der Norm ab dem Grund, würde aber besser zur Achse passen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile is placed beside the course of travel; it is drawn centred on it.</source>
<translation>Das Profil liegt neben der Leitbahn; es wird mittig auf ihr dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>its depth plane does not lie below its course</source>
<translation>die Tiefenebene liegt nicht unter der Leitbahn</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile opens sideways; a groove is drawn with its floor at the profile's placement.</source>
<translation>Das Profil öffnet sich zur Seite; dargestellt wird eine Nut mit dem Boden an der Lage des Profils.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot is a loop, but its course is open; a straight line closes it.</source>
<translation>Die Nut ist umlaufend, ihre Leitbahn aber offen; eine Gerade schließt sie.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>the length of {} is not given</source>
<translation>die Länge von {} ist nicht angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The open slot's path has no length; it is drawn right across the stock.</source>
<translation>Die Bahn der offenen Nut hat keine Länge; sie wird quer durch das ganze Rohteil dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile's curve lies flat; its y is taken as the height.</source>
<translation>Die Kurve des Profils liegt flach; ihr y gilt als Höhe.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile does not stand square to the course of travel; it is turned so.</source>
<translation>Das Profil steht nicht rechtwinklig zur Leitbahn; es wird entsprechend gedreht.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The depth plane is not at the profile's lowest point; the slot is {} mm deep.</source>
<translation>Die Tiefenebene liegt nicht am tiefsten Punkt des Profils; die Nut ist {} mm tief.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The profile lies above the slot; it is drawn from the top down, centred on the course.</source>
<translation>Das Profil liegt über der Nut; es wird von oben nach unten dargestellt, mittig auf der Leitbahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot has one end condition; it is drawn at the end of the course, the start open.</source>
<translation>Die Nut hat nur eine Endbedingung; sie wird am Ende der Leitbahn dargestellt, der Anfang offen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>Each end condition after the second</source>
<translation>Jede Endbedingung nach der zweiten</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>The slot's {}</source>
<translation>{} der Nut</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot.py"/>
<source>the slot ends with its course</source>
<translation>die Nut endet mit ihrer Leitbahn</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot_ends.py"/>
<source>the corner radii of {} do not fit the slot</source>
<translation>die Eckenradien von {} passen nicht in die Nut</translation>
</message>
<message>
<location filename="../../model/stepnc/features/slot_ends.py"/>
<source>The ridges of the slot's profile are left out of its shaped ends.</source>
<translation>Die Stege des Nutprofils werden an den geformten Enden weggelassen.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/step.py"/>
<source>The tilt angle suits neither the floor nor the wall; the profile angle sets the wall.</source>
<translation>Der Neigungswinkel passt weder zum Boden noch zur Wand; der Profilwinkel bestimmt die Wand.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>the greatest length of {} is not above zero</source>
<translation>die größte Länge von {} ist nicht größer als null</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>A thread of over {} turns is drawn as a plain sleeve.</source>
<translation>Ein Gewinde mit mehr als {} Gängen wird als glatte Hülse dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The number of threads is too large for a pitch; it is taken as threads per inch.</source>
<translation>Die Gangzahl ist zu groß für eine Steigung; sie gilt als Gänge je Zoll.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread's hand is neither left nor right; it is drawn right-handed.</source>
<translation>Die Gangrichtung ist weder links noch rechts; das Gewinde wird rechtsgängig dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>form</source>
<translation>Form</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread form '{}' is unknown; the ISO metric profile is drawn.</source>
<translation>Die Gewindeform '{}' ist unbekannt; das metrische ISO-Profil wird dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>its minor, pitch and major diameter are not in rising order</source>
<translation>Kern-, Flanken- und Außendurchmesser sind nicht aufsteigend</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The thread's crest</source>
<translation>Die Gewindespitze</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>its diameters and form give the profile</source>
<translation>Durchmesser und Form ergeben das Profil</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>no-material</source>
<translation>no-material</translation>
</message>
<message>
<location filename="../../model/stepnc/features/thread.py"/>
<source>The diameter of {} leaves no material for the thread.</source>
<translation>Der Durchmesser von {} lässt kein Material für das Gewinde.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>its operations have no cutter location path at feed</source>
<translation>die Operationen haben keine Fräserbahn im Vorschub</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>its toolpaths have more than {} moves</source>
<translation>die Werkzeugwege haben mehr als {} Bewegungen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>The {} is swept as a cylinder of its diameter.</source>
<translation>{} wird als Zylinder mit seinem Durchmesser geführt.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>basiccurve</source>
<translation>Kurve</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>What {} removes</source>
<translation>Was {} abträgt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/toolpath_feature.py"/>
<source>only an upright tool's location is swept</source>
<translation>nur die Bahn eines senkrechten Werkzeugs wird ausgetragen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>neither {} nor {} has a wall that drops from the other's floor</source>
<translation>weder {} noch {} hat eine Wand, die vom Boden des anderen abfällt</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>one of its features is not drawn, as {}</source>
<translation>eines der Formelemente wird nicht dargestellt: {}</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>{} has too many copies</source>
<translation>{} hat zu viele Kopien</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>The wall is not evenly steep under the edge; its mean slope is taken.</source>
<translation>Die Wand ist unter der Kante nicht gleichmäßig steil; es gilt ihre mittlere Neigung.</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>at its angle it does not meet the second feature</source>
<translation>unter diesem Winkel wird das zweite Formelement nicht getroffen</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>an offset is negative</source>
<translation>ein Abstand ist negativ</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>its offsets lie too far apart for its radius</source>
<translation>die Abstände liegen für den Radius zu weit auseinander</translation>
</message>
<message>
<location filename="../../model/stepnc/features/transition.py"/>
<source>its offsets are too large for its radius</source>
<translation>die Abstände sind für den Radius zu groß</translation>
</message>
<message>
<location filename="../../model/stepnc/fields.py"/>
<source>As the file states them</source>
<translation>Wie die Datei sie angibt</translation>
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
<source>A point of the {}.</source>
<translation>Ein Punkt von: {}.</translation>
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
<translation>das Volumenmodell ist nicht geschlossen</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>Nothing is checked against the workpiece: {}.</source>
<translation>Gegen das Werkstück wird nichts geprüft: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>No stock is given; a block of {} mm is inferred from the solid model. Check it against your stock.</source>
<translation>Es ist kein Rohteil angegeben; ein Block von {} mm wird aus dem Volumenmodell abgeleitet. Vergleichen Sie ihn mit Ihrem Rohteil.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The solid model has {} outside the stock. Check the stock's size and place.</source>
<translation>Das Volumenmodell hat {} außerhalb des Rohteils. Prüfen Sie Größe und Lage des Rohteils.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The feature cuts {} from the workpiece's solid model, which is what is shown. Check which of the two is right.</source>
<translation>Das Formelement schneidet {} aus dem Volumenmodell des Werkstücks, das gezeigt wird. Prüfen Sie, welches von beiden stimmt.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>The features leave {} that the solid model, which is shown, lacks. Check which of the two is right.</source>
<translation>Die Formelemente lassen {} stehen, die dem gezeigten Volumenmodell fehlen. Prüfen Sie, welches von beiden stimmt.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/breps.py"/>
<source>{} mm³ around ({})</source>
<translation>{} mm³ um ({})</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} contains itself or is nested too deeply</source>
<translation>{} enthält sich selbst oder ist zu tief verschachtelt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} does not have two or more usable points</source>
<translation>{} hat keine zwei brauchbaren Punkte</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} has no ends: it must be trimmed</source>
<translation>{} hat keine Enden: Es muss getrimmt werden</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>segments</source>
<translation>Segmente</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} lacks segments</source>
<translation>{} fehlen Segmente</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>The segments of {} do not meet; straight lines join them.</source>
<translation>Die Segmente von {} treffen sich nicht; Geraden verbinden sie.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} has more than {} turns</source>
<translation>{} hat mehr als {} Windungen</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>The ends of {} do not lie on its {}; it is drawn through them.</source>
<translation>Die Enden von {} liegen nicht auf {}; es wird durch sie hindurch dargestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>{} trims {} by parameter, which is not supported</source>
<translation>{} trimmt {} nach Parameter, was nicht unterstützt wird</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>a trim of {} lies beyond the ends of {}</source>
<translation>eine Trimmung von {} liegt jenseits der Enden von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>An end of {} does not lie on {}; the nearest point is taken.</source>
<translation>Ein Ende von {} liegt nicht auf {}; es gilt der nächste Punkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>an end of {} is not given</source>
<translation>ein Ende von {} ist nicht angegeben</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>dir</source>
<translation>Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>pnt</source>
<translation>Punkt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/curves.py"/>
<source>magnitude</source>
<translation>Betrag</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The shape before</source>
<translation>Die Form davor</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The shape after</source>
<translation>Die Form danach</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The removed shape</source>
<translation>Die abgetragene Form</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/in_process.py"/>
<source>The in-process geometry</source>
<translation>Die Zwischengeometrie</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>a curve runs beyond any usable size</source>
<translation>eine Kurve überschreitet jede brauchbare Größe</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the focal distance of {} is zero</source>
<translation>die Brennweite von {} ist null</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} is not supported as a curve</source>
<translation>{} wird als Kurve nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} does not have two or more usable control points</source>
<translation>{} hat keine zwei brauchbaren Kontrollpunkte</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>degree</source>
<translation>Grad</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>The degree of {} counts its control points; it is taken to be one less.</source>
<translation>Der Grad von {} zählt die Kontrollpunkte; er gilt als um eins kleiner.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} control points of {} cannot carry degree {}</source>
<translation>die {} Kontrollpunkte von {} reichen nicht für Grad {}</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} has no usable control points</source>
<translation>{} hat keine brauchbaren Kontrollpunkte</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>uv</source>
<translation>uv</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>The degrees of {} count its control points; they are taken to be one less.</source>
<translation>Die Grade von {} zählen die Kontrollpunkte; sie gelten als um eins kleiner.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the control points of {} cannot carry degree {}</source>
<translation>die Kontrollpunkte von {} reichen nicht für Grad {}</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the weights of {} do not match its control points</source>
<translation>die Gewichte von {} passen nicht zu den Kontrollpunkten</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>a weight of {} is not above zero</source>
<translation>ein Gewicht von {} ist nicht größer als null</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{}knots</source>
<translation>{}Knoten</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{}multiplicities</source>
<translation>{}Vielfachheiten</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the knots of {} do not match their multiplicities</source>
<translation>die Knoten von {} passen nicht zu ihren Vielfachheiten</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>{} has no knots</source>
<translation>{} hat keine Knoten</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} control points of {} make no whole pieces of degree {}</source>
<translation>die {} Kontrollpunkte von {} ergeben keine ganzen Stücke vom Grad {}</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/parametric.py"/>
<source>the {} of {} are not a list of numbers</source>
<translation>{} von {} ist keine Liste von Zahlen</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>{} is not supported</source>
<translation>{} wird nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>{} is too thin to be material</source>
<translation>{} ist zu dünn, um Material zu sein</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/stock.py"/>
<source>No stock is given; a block of {} mm is inferred from the features. Check it against your stock.</source>
<translation>Es ist kein Rohteil angegeben; ein Block von {} mm wird aus den Formelementen abgeleitet. Vergleichen Sie ihn mit Ihrem Rohteil.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>items</source>
<translation>Einträge</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>{} is not supported as a surface</source>
<translation>{} wird als Fläche nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>{} has no curve</source>
<translation>{} hat keine Kurve</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>a curve on a surface that is swept from {} is not supported</source>
<translation>eine Kurve auf einer aus {} ausgetragenen Fläche wird nicht unterstützt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/surfaces.py"/>
<source>it runs off {}</source>
<translation>es läuft aus {} heraus</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The workpiece</source>
<translation>Das Werkstück</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>Features, stock and solid model could not be compared: {}.</source>
<translation>Formelemente, Rohteil und Volumenmodell ließen sich nicht vergleichen: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>No stock is given, so editing has moved the inferred stock's faces: {}.</source>
<translation>Es ist kein Rohteil angegeben, daher hat die Änderung die Flächen des abgeleiteten Rohteils verschoben: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>To keep the stock as it was, set the stock box to {}.</source>
<translation>Um das Rohteil beizubehalten, setzen Sie den Rohteilquader auf {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The feature has no placement; it is put at the origin.</source>
<translation>Das Formelement hat keine Lage; es wird in den Ursprung gesetzt.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>its {} copies are too many to cut, so each is outlined in red</source>
<translation>die {} Kopien sind zu viele zum Ausschneiden, daher wird jede rot umrissen</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>What the {} removes</source>
<translation>Was {} abträgt</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>The boss</source>
<translation>Die Insel</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>no drawn feature holds it</source>
<translation>kein dargestelltes Formelement enthält sie</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>No workingstep that is run machines this feature, so it is not cut from the stock. Add a step for it if it is wanted.</source>
<translation>Kein ausgeführter Arbeitsschritt bearbeitet dieses Formelement, daher wird es nicht aus dem Rohteil gefräst. Fügen Sie einen Schritt hinzu, wenn es gewünscht ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/geometry/workpieces.py"/>
<source>it has no stock, and no feature to infer one from</source>
<translation>es gibt kein Rohteil und kein Formelement, aus dem sich eines ableiten ließe</translation>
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
<translation>Aufmaß</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>the stock box has no volume</source>
<translation>der Rohteilquader hat kein Volumen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>No stock is given; a block is inferred from the toolpaths. Check it against your stock.</source>
<translation>Es ist kein Rohteil angegeben; ein Block wird aus den Werkzeugwegen abgeleitet. Vergleichen Sie ihn mit Ihrem Rohteil.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>there is no stock, and nothing to infer one from; enter a stock box under Properties &gt; Options</source>
<translation>es gibt kein Rohteil und nichts, woraus sich eines ableiten ließe; geben Sie unter Eigenschaften &gt; Optionen einen Rohteilquader ein</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>has no shape but its toolpaths</source>
<translation>hat außer den Werkzeugwegen keine Form</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>is not drawn</source>
<translation>wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/blanks.py"/>
<source>Gouges and rest material are not checked, since {} {}.</source>
<translation>Konturverletzungen und Restmaterial werden nicht geprüft, denn {} {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/contact.py"/>
<source>tool axis</source>
<translation>Werkzeugachse</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The dwell is left out: a tap that turns while Z stands still would strip its thread.</source>
<translation>Die Verweilzeit entfällt: Ein Gewindebohrer, der sich bei stehendem Z dreht, würde sein Gewinde ausreißen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The G-code stops for the test cut to be measured; the simulation does not wait.</source>
<translation>Der G-Code hält an, damit der Probeschnitt gemessen werden kann; die Simulation wartet nicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>cut</source>
<translation>Schnitt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>No pitch is given; the feed and speed make it {} mm.</source>
<translation>Es ist keine Steigung angegeben; Vorschub und Drehzahl ergeben {} mm.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The tap keeps one speed and its pitch, in and out; the other feeds and speeds are left out.</source>
<translation>Der Gewindebohrer behält hinein und heraus eine Drehzahl und seine Steigung; die anderen Vorschübe und Drehzahlen entfallen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>no thread gives the pitch of its helix</source>
<translation>kein Gewinde gibt die Steigung der Helix an</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>its tool is no narrower than the thread</source>
<translation>das Werkzeug ist nicht schmaler als das Gewinde</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The thread names no hole, so the helix goes no deeper than the thread. Its last turn is not cut all round.</source>
<translation>Das Gewinde nennt keine Bohrung, daher geht die Helix nicht tiefer als das Gewinde. Der letzte Gang wird nicht ringsum gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The thread mill stops at the hole's bottom, so the last {} mm of the thread are not cut all round. Drill the hole that much deeper.</source>
<translation>Der Gewindefräser hält am Bohrungsgrund, daher werden die letzten {} mm des Gewindes nicht ringsum gefräst. Bohren Sie um so viel tiefer.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/drilling.py"/>
<source>The back borer's tip is taken as its edge, and its cutting depth counts from the far side. It is simulated as fully round, so its stopped pass through the hole shows as a collision.</source>
<translation>Die Spitze des Rückwärtssenkers gilt als seine Schneide, und seine Schnitttiefe zählt ab der Gegenseite. Er wird als voll rund simuliert, daher erscheint seine Fahrt durch die Bohrung bei stehender Spindel als Kollision.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>the step has no security plane that the tool can draw back to</source>
<translation>der Schritt hat keine Sicherheitsebene, auf die sich das Werkzeug zurückziehen kann</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>a toolpath is missing or broken</source>
<translation>ein Werkzeugweg fehlt oder ist defekt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>{} cannot be followed: {}</source>
<translation>{} lässt sich nicht abfahren: {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>dwell</source>
<translation>Verweilzeit</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>its operation has no trajectory before it</source>
<translation>die Operation hat davor keine Bahn</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>its operation has no trajectory after it</source>
<translation>die Operation hat danach keine Bahn</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>A connecting path with no speed or technology of its own is taken to be rapid.</source>
<translation>Ein Verbindungsweg ohne eigene Geschwindigkeit oder Schnittdaten gilt als Eilgang.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/explicit.py"/>
<source>The toolpath does not start as the one before it ends; a straight move joins them.</source>
<translation>Der Werkzeugweg beginnt nicht dort, wo der vorige endet; eine gerade Bewegung verbindet sie.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The tool is set on the surface as if it had no taper and no point, and leaves some material.</source>
<translation>Das Werkzeug wird auf die Fläche gesetzt, als hätte es weder Kegel noch Spitze, und lässt etwas Material stehen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>Where the surface runs nearly along the planes or upright, the scallops are higher than asked.</source>
<translation>Wo die Fläche fast entlang der Ebenen oder senkrecht verläuft, ist die Rautiefe größer als verlangt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The feature has no parameter lines; u and v are taken as its x and y.</source>
<translation>Das Formelement hat keine Parameterlinien; u und v gelten als sein x und y.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The {} of a free-form operation runs along the tool's axis.</source>
<translation>{} einer Freiformoperation verläuft entlang der Werkzeugachse.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The path follows facets that lie up to {} mm from the true surface.</source>
<translation>Der Weg folgt Facetten, die bis zu {} mm von der wahren Fläche abweichen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>its leading line runs along the tool's axis</source>
<translation>die Leitlinie verläuft entlang der Werkzeugachse</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>No stepover is given, so the leading line is the only pass.</source>
<translation>Es ist kein Bahnabstand angegeben, daher ist die Leitlinie die einzige Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>forward</source>
<translation>vorwärts</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>sideward</source>
<translation>seitwärts</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The two directions do not span u and v; the passes run along u.</source>
<translation>Die beiden Richtungen spannen u und v nicht auf; die Bahnen laufen entlang u.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/freeform.py"/>
<source>The {} is not above zero, and is taken as not given.</source>
<translation>{} ist nicht größer als null und gilt als nicht angegeben.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>no paths are generated for {}</source>
<translation>für {} werden keine Wege erzeugt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>paths are generated only for a tool along the feature's z axis</source>
<translation>Wege werden nur für ein Werkzeug entlang der z-Achse des Formelements erzeugt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>its paths</source>
<translation>die Wege</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>the operation finds nothing to cut</source>
<translation>die Operation findet nichts zu zerspanen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>{} does not fit the feature: {}. Choose a smaller tool.</source>
<translation>{} passt nicht in das Formelement: {}. Wählen Sie ein kleineres Werkzeug.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/generated.py"/>
<source>{} is not milled: {}.</source>
<translation>{} wird nicht gefräst: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>thread</source>
<translation>Gewinde</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>the thread does not run along its feature's z axis</source>
<translation>das Gewinde verläuft nicht entlang der z-Achse seines Formelements</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>the {} does not run around an upright hole</source>
<translation>{} verläuft nicht um eine senkrechte Bohrung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The start point lies off the hole's axis; the hole is drilled on its axis.</source>
<translation>Der Startpunkt liegt neben der Bohrungsachse; gebohrt wird auf der Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The operation has no start point; the {} is drilled where it is widest.</source>
<translation>Die Operation hat keinen Startpunkt; {} wird an der breitesten Stelle gebohrt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The cutting depth is that of the hole's tip; it is measured to the tool's tip.</source>
<translation>Die Schnitttiefe ist die der Bohrungsspitze; sie wird bis zur Werkzeugspitze gemessen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>it has no cutting depth, and its feature is not drawn</source>
<translation>es gibt keine Schnitttiefe, und das Formelement wird nicht dargestellt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/holes.py"/>
<source>The centre drilling has no cutting depth; only the tool's point is sunk.</source>
<translation>Das Zentrieren hat keine Schnitttiefe; nur die Werkzeugspitze wird eingesenkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>cut-short</source>
<translation>cut-short</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>syntax</source>
<translation>syntax</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>the workplan has more than {} steps, which is too many to run</source>
<translation>der Arbeitsplan hat mehr als {} Schritte, zu viele zum Ausführen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>Kerfline generates the paths that the file lacks; a controller may choose others.</source>
<translation>Kerfline erzeugt die Wege, die der Datei fehlen; eine Steuerung kann andere wählen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>The programme runs no machining workingstep.</source>
<translation>Das Programm führt keinen Bearbeitungsschritt aus.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>The run leaves out {}. What is not run is neither cut nor missed by the checks.</source>
<translation>Der Lauf lässt {} aus. Was nicht ausgeführt wird, wird weder bearbeitet noch von den Prüfungen vermisst.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>A step of this workplan is missing or broken, and is not run.</source>
<translation>Ein Schritt dieses Arbeitsplans fehlt oder ist defekt und wird nicht ausgeführt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>the run</source>
<translation>der Lauf</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>The step is not run: {}.</source>
<translation>Der Schritt wird nicht ausgeführt: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/job.py"/>
<source>at step {}, {}</source>
<translation>bei Schritt {}, {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>benddist</source>
<translation>Biegeabstand</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>its angle is not between 0 and 90°</source>
<translation>der Winkel liegt nicht zwischen 0 und 90°</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/leads.py"/>
<source>the trajectory beside it has no length</source>
<translation>die angrenzende Bahn hat keine Länge</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>program</source>
<translation>Programm</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>home</source>
<translation>Referenzpunkt</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>load</source>
<translation>laden</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>unload</source>
<translation>entladen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>{} moves the workpiece, but the file does not say how. The G-code stops for the operator to do it, and the simulation goes on as if nothing had moved.</source>
<translation>{} bewegt das Werkstück, aber die Datei sagt nicht, wie. Der G-Code hält an, damit der Bediener es tut, und die Simulation läuft weiter, als hätte sich nichts bewegt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a probing, for which Kerfline has no moves. The G-code can only stop there, for you to measure by hand.</source>
<translation>ist eine Messung, für die Kerfline keine Bewegungen hat. Der G-Code kann dort nur anhalten, damit Sie von Hand messen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Measure by hand: {}</source>
<translation>Von Hand messen: {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a function that Kerfline does not know, so it would be missing.</source>
<translation>ist eine Funktion, die Kerfline nicht kennt, daher würde sie fehlen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>is a second channel. With one spindle, its steps run in turn with the first one's.</source>
<translation>ist ein zweiter Kanal. Mit einer Spindel laufen seine Schritte abwechselnd mit denen des ersten.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>G-code has no word for {}. It stops for the operator to set that.</source>
<translation>G-Code hat kein Wort für {}. Er hält an, damit der Bediener das einstellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>needs {}, for which G-code has no word. It can only stop for the operator to set that.</source>
<translation>braucht {}, wofür G-Code kein Wort hat. Er kann nur anhalten, damit der Bediener das einstellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The spindle stops at {}° (M19), which is not simulated. Check that the machine can orient its spindle, and where the tool's edge then points.</source>
<translation>Die Spindel hält bei {}° (M19), was nicht simuliert wird. Prüfen Sie, ob die Maschine ihre Spindel orientieren kann und wohin die Schneide dann zeigt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>passes a back borer through its hole, but does not say at which angle the spindle stops.</source>
<translation>führt einen Rückwärtssenker durch die Bohrung, sagt aber nicht, bei welchem Winkel die Spindel hält.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>{} Give its machine functions an oriented spindle stop.</source>
<translation>{} Geben Sie in den Maschinenfunktionen einen orientierten Spindelhalt an.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Switch the chip removal on</source>
<translation>Späneabfuhr einschalten</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Measure the test cut and adjust the tool</source>
<translation>Probeschnitt messen und Werkzeug nachstellen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>coolant</source>
<translation>Kühlmittel</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>mist</source>
<translation>Sprühnebel</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Exchange the pallet</source>
<translation>Palette wechseln</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>position {}</source>
<translation>Position {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>its place for {}</source>
<translation>den Platz für {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Index the {} to {}</source>
<translation>{} auf {} takten</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>coolant through the spindle</source>
<translation>Kühlmittel durch die Spindel</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>at a pressure of {}</source>
<translation>mit einem Druck von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>a coolant pressure of {}</source>
<translation>einen Kühlmitteldruck von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>the clamping of {}</source>
<translation>die Klemmung von {}</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>a process model</source>
<translation>ein Prozessmodell</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>the function '{}'</source>
<translation>die Funktion '{}'</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>adaptive control</source>
<translation>adaptive Regelung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>Its toolpaths differ in coolant, which is on for the whole step.</source>
<translation>Die Werkzeugwege unterscheiden sich im Kühlmittel; es ist im ganzen Schritt eingeschaltet.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The feed is to follow the spindle, but only a tapping is synchronised.</source>
<translation>Der Vorschub soll der Spindel folgen, aber nur Gewindebohren wird synchronisiert.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The feed is meant for the contact point, but is run at the tool's centre.</source>
<translation>Der Vorschub ist für den Berührpunkt gedacht, wird aber in der Werkzeugmitte gefahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/machine_functions.py"/>
<source>The boring tool forbids a retract movement. Check how it leaves the hole.</source>
<translation>Das Ausdrehwerkzeug verbietet eine Rückzugsbewegung. Prüfen Sie, wie es die Bohrung verlässt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The approach has no room as given; a smaller or steeper one is used where it has none.</source>
<translation>Für das Anfahren ist wie angegeben kein Platz; wo er fehlt, wird kleiner oder steiler angefahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The retract has no room as given; a smaller or steeper one is used.</source>
<translation>Für das Abfahren ist wie angegeben kein Platz; es wird kleiner oder steiler abgefahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>Part of the undercut is left, since the cutter's head has no way into it.</source>
<translation>Ein Teil des Hinterschnitts bleibt stehen, da der Fräserkopf nicht hineingelangt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>Material still lies over the feature, and the tool cuts through it. Check the order of the steps.</source>
<translation>Über dem Formelement liegt noch Material, und das Werkzeug schneidet hindurch. Prüfen Sie die Reihenfolge der Schritte.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>That leaves about {} mm³ uncut. Make room, or use a smaller cutter.</source>
<translation>Dadurch bleiben etwa {} mm³ stehen. Schaffen Sie Platz, oder verwenden Sie einen kleineren Fräser.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>The retract plane is not above the stock; rapids run at z = {}.</source>
<translation>Die Rückzugsebene liegt nicht über dem Rohteil; Eilgänge laufen bei z = {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling.py"/>
<source>{} is too wide for the feature's corners or narrow parts. Material stays there unless a smaller tool follows.</source>
<translation>{} ist für die Ecken oder Engstellen des Formelements zu breit. Dort bleibt Material stehen, wenn kein kleineres Werkzeug folgt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The free-form operation has no toolpath or strategy; it is milled in level layers.</source>
<translation>Die Freiformoperation hat weder Werkzeugweg noch Strategie; sie wird in waagerechten Ebenen gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is negative, and is taken as not given.</source>
<translation>{} ist negativ und gilt als nicht angegeben.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is 0, and is taken as not given.</source>
<translation>{} ist 0 und gilt als nicht angegeben.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>its strategy is explicit, but it has no toolpath</source>
<translation>die Strategie ist explizit, aber es gibt keinen Werkzeugweg</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strategy {} is not known; contour-parallel is used.</source>
<translation>Die Strategie {} ist unbekannt; es wird konturparallel gefräst.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>An overlap of {} cannot be cut; {} is used.</source>
<translation>Eine Überdeckung von {} lässt sich nicht fräsen; es gilt {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strokes are joined by straight lines, not by {}.</source>
<translation>Die Bahnen werden durch Geraden verbunden, nicht durch {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>cutmode</source>
<translation>Fräsrichtung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>it lies along the tool's axis</source>
<translation>sie liegt entlang der Werkzeugachse</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The strokes run along X, and not in the feed direction: {}.</source>
<translation>Die Bahnen laufen entlang X und nicht in Vorschubrichtung: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The tool is not tilted for its {}.</source>
<translation>Das Werkzeug wird für {} nicht angestellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>The {} is our own choice: {}.</source>
<translation>{} hat Kerfline selbst gewählt: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} cannot descend at {}°</source>
<translation>{} kann nicht unter {}° eintauchen</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} is not a cutter location trajectory</source>
<translation>{} ist keine Fräserbahn</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/milling_plan.py"/>
<source>{} has no path</source>
<translation>{} hat keine Bahn</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>explicit</source>
<translation>ausgeschrieben</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>all</source>
<translation>alle</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Toolpaths and simulation</source>
<translation>Werkzeugwege und Simulation</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>paths</source>
<translation>Wege</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Which toolpaths are drawn: the file's, generated ones too, or none. A selected step shows its own.</source>
<translation>Welche Werkzeugwege dargestellt werden: die der Datei, auch erzeugte oder keine. Ein ausgewählter Schritt zeigt seine eigenen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Toolpaths</source>
<translation>Werkzeugwege</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>The block to simulate on, in place of the first workpiece's stock: X0, Y0, Z0, X1, Y1, Z1.</source>
<translation>Der Block, an dem simuliert wird, anstelle des Rohteils des ersten Werkstücks: X0, Y0, Z0, X1, Y1, Z1.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Stock box</source>
<translation>Rohteilquader</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>resolution</source>
<translation>Auflösung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>The spacing of the simulation's grid. If it is not set, it follows the size of the stock.</source>
<translation>Die Rasterweite der Simulation. Ohne Angabe richtet sie sich nach der Größe des Rohteils.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/options.py"/>
<source>Resolution</source>
<translation>Auflösung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/parallel_curves.py"/>
<source>its {} has no direction at one point</source>
<translation>{} hat an einem Punkt keine Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/parallel_curves.py"/>
<source>{} lacks points</source>
<translation>{} fehlen Punkte</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/planner.py"/>
<source>turning is not simulated</source>
<translation>Drehen wird nicht simuliert</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>Kerfline keeps its path clear of {}. A controller's own path may not be.</source>
<translation>Kerfline umfährt {}. Der eigene Weg einer Steuerung tut das vielleicht nicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>The path is cut short so that {} misses {}.</source>
<translation>Der Weg wird gekürzt, damit {} nicht auf {} trifft.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>No path for {} keeps clear of {}.</source>
<translation>Kein Weg für {} umgeht {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>{} needs {} beside the workpiece to run out, but {} stands only {} away. A controller would run into it. Move the workpieces {} further apart, or use a smaller cutter.</source>
<translation>{} braucht {} neben dem Werkstück zum Auslaufen, aber {} steht nur {} entfernt. Eine Steuerung würde hineinfahren. Rücken Sie die Werkstücke um {} weiter auseinander, oder verwenden Sie einen kleineren Fräser.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/run_outs.py"/>
<source>Its stock is inferred, and there may be none there.</source>
<translation>Das Rohteil ist nur abgeleitet; möglicherweise ist dort kein Material.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>The security plane lies below the top of the stock. Raise it, or rapid moves may hit the stock.</source>
<translation>Die Sicherheitsebene liegt unter der Oberseite des Rohteils. Legen Sie sie höher, sonst können Eilgänge das Rohteil treffen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>The security plane does not clear {}, so Kerfline's links go higher.</source>
<translation>Die Sicherheitsebene überragt {} nicht, daher verlaufen die Verbindungswege von Kerfline höher.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/security_plane.py"/>
<source>{} A controller that keeps to the plane would crash.</source>
<translation>{} Eine Steuerung, die sich an die Ebene hält, würde kollidieren.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/setups.py"/>
<source>The restricted area is not checked: {}.</source>
<translation>Der Sperrbereich wird nicht geprüft: {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>Neither the operation nor its toolpaths turn the spindle. Give it a speed.</source>
<translation>Weder die Operation noch ihre Werkzeugwege drehen die Spindel. Geben Sie eine Drehzahl an.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>The tap is fed at {} mm/min, but a pitch of {} mm at {} rpm needs {} mm/min. Correct the feed, or leave it out.</source>
<translation>Der Gewindebohrer fährt mit {} mm/min, eine Steigung von {} mm braucht bei {} U/min aber {} mm/min. Berichtigen Sie den Vorschub, oder lassen Sie ihn weg.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/speeds.py"/>
<source>The operation gives no usable {}; {} {} is assumed.</source>
<translation>Die Operation nennt keinen brauchbaren Wert für {}; {} {} wird angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The tool axis has three coordinates; it is read as a direction, not as yaw and tilt.</source>
<translation>Die Werkzeugachse hat drei Koordinaten; sie wird als Richtung gelesen, nicht als Schwenk- und Neigungswinkel.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>its tool is tilted against a surface normal that it does not give</source>
<translation>das Werkzeug ist gegen eine Flächennormale angestellt, die nicht angegeben ist</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The tool is set on the surface as if it had no taper and no point.</source>
<translation>Das Werkzeug wird auf die Fläche gesetzt, als hätte es weder Kegel noch Spitze.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The surface normal points away from the tool, which is set on it even so.</source>
<translation>Die Flächennormale zeigt vom Werkzeug weg, das trotzdem darauf gesetzt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>its speed profile is not above zero throughout</source>
<translation>das Geschwindigkeitsprofil ist nicht durchgehend größer als null</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>it does not have one curve for each of its axes</source>
<translation>es gibt nicht für jede Achse eine Kurve</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>what the axis {} moves depends on the machine</source>
<translation>was die Achse {} bewegt, hängt von der Maschine ab</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>no path before it says where the axis {} stands</source>
<translation>kein Weg davor sagt, wo die Achse {} steht</translation>
</message>
<message>
<location filename="../../model/stepnc/paths/trajectories.py"/>
<source>The machine's X, Y and Z are taken to place the tool's tip in the operation's coordinates.</source>
<translation>Es wird angenommen, dass X, Y und Z der Maschine die Werkzeugspitze in den Koordinaten der Operation angeben.</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>new:</source>
<translation>new:</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>tools by name</source>
<translation>Werkzeuge nach Namen</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>straight plunge</source>
<translation>senkrecht eintauchen</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>ramp</source>
<translation>Rampe</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>zigzag ramp</source>
<translation>Zickzackrampe</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>straight lead</source>
<translation>gerade anfahren</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>arc lead</source>
<translation>im Bogen anfahren</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>one-way passes</source>
<translation>Bahnen in einer Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>zigzag passes</source>
<translation>Bahnen im Zickzack</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>zigzag, then contour</source>
<translation>Zickzack, dann Kontur</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>contour, then zigzag</source>
<translation>Kontur, dann Zickzack</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>along the centre line</source>
<translation>entlang der Mittellinie</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>the file's own toolpath</source>
<translation>der Werkzeugweg der Datei</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>slow entry and exit</source>
<translation>langsam an- und durchbohren</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>five axes, free tilt</source>
<translation>fünf Achsen, freie Anstellung</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>five axes, fixed tilt</source>
<translation>fünf Achsen, feste Anstellung</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>through</source>
<translation>durchgehend</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>flat floor</source>
<translation>ebener Boden</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>spherical floor</source>
<translation>kugeliger Boden</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>shaped floor</source>
<translation>geformter Boden</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>link over the security plane</source>
<translation>Verbindung über die Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>straight approach or lift</source>
<translation>gerade anfahren oder abheben</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>arc approach or lift</source>
<translation>im Bogen anfahren oder abheben</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>parallel passes by contact point</source>
<translation>parallele Bahnen nach Berührpunkt</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>parallel passes by tool centre</source>
<translation>parallele Bahnen nach Werkzeugmitte</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>passes along the surface's lines</source>
<translation>Bahnen entlang der Flächenlinien</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>flat bottom</source>
<translation>ebener Grund</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>flat bottom with radius</source>
<translation>ebener Grund mit Radius</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>spherical bottom</source>
<translation>kugeliger Grund</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>conical bottom</source>
<translation>kegeliger Grund</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>Missing from the file</source>
<translation>Fehlt in der Datei</translation>
</message>
<message>
<location filename="../../model/stepnc/references.py"/>
<source>New: {}</source>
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
<location filename="../../model/stepnc/schema/forms.py"/>
<source>More</source>
<translation>Mehr</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Security plane</source>
<translation>Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Floor radius</source>
<translation>Bodenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Wall slope</source>
<translation>Wandneigung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Ends</source>
<translation>Enden</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Path</source>
<translation>Bahn</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Cross-section</source>
<translation>Querschnitt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Wall line</source>
<translation>Wandlinie</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Islands</source>
<translation>Inseln</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Projected curve</source>
<translation>Projizierte Kurve</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Projected along</source>
<translation>Projiziert entlang</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Floor centre</source>
<translation>Bodenmitte</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>First corner radius</source>
<translation>Erster Eckenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Second corner radius</source>
<translation>Zweiter Eckenradius</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Repeated feature</source>
<translation>Wiederholtes Formelement</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Places</source>
<translation>Plätze</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Moved copies</source>
<translation>Versetzte Kopien</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Copies left out</source>
<translation>Ausgelassene Kopien</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Circle diameter</source>
<translation>Teilkreis-Ø</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Turn of each</source>
<translation>Drehung je Glied</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>First offset</source>
<translation>Erster Abstand</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Second offset</source>
<translation>Zweiter Abstand</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Across corners</source>
<translation>Über Eck</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Inner thread</source>
<translation>Innengewinde</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Z direction</source>
<translation>Z-Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Depth of cut</source>
<translation>Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Width of cut</source>
<translation>Schnittbreite</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Overcut</source>
<translation>Überlauf</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Strategy</source>
<translation>Strategie</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Coolant and functions</source>
<translation>Kühlmittel und Funktionen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Retract height</source>
<translation>Rückzugshöhe</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Dwell at bottom</source>
<translation>Verweilzeit am Grund</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Dwell at each peck</source>
<translation>Verweilzeit je Zustellung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>First peck</source>
<translation>Erste Zustellung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Further pecks</source>
<translation>Weitere Zustellungen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Depth of test cut</source>
<translation>Tiefe des Probeschnitts</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Pre-drilled diameter</source>
<translation>Vorgebohrter Durchmesser</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Speed at entry</source>
<translation>Drehzahl beim Anbohren</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Feed at entry</source>
<translation>Vorschub beim Anbohren</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Length of entry</source>
<translation>Anbohrlänge</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Speed at exit</source>
<translation>Drehzahl beim Austritt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Feed at exit</source>
<translation>Vorschub beim Austritt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Length of exit</source>
<translation>Austrittslänge</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Spindle speed</source>
<translation>Drehzahl</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Feed holds at</source>
<translation>Vorschub gilt an</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Feed per revolution</source>
<translation>Vorschub je Umdrehung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Variable feed</source>
<translation>Variabler Vorschub</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Lock feed override</source>
<translation>Vorschub-Override sperren</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Lock speed override</source>
<translation>Spindel-Override sperren</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Feed tied to spindle</source>
<translation>Vorschub an Spindel gekoppelt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Through-spindle coolant</source>
<translation>Innenkühlung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Cut direction</source>
<translation>Fräsrichtung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Spiral's cut direction</source>
<translation>Fräsrichtung der Spirale</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Passes</source>
<translation>Bahnen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Several passes</source>
<translation>Mehrere Bahnen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Link between passes</source>
<translation>Verbindung der Bahnen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Bend distance</source>
<translation>Biegeabstand</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Lift direction</source>
<translation>Abheberichtung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Plunge direction</source>
<translation>Eintauchrichtung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Fixed point</source>
<translation>Festpunkt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Direction there</source>
<translation>Richtung dort</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Tool axis</source>
<translation>Werkzeugachse</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Data file</source>
<translation>Datendatei</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Bounding shape</source>
<translation>Hüllform</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>General tolerance</source>
<translation>Allgemeintoleranz</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Shape before and after</source>
<translation>Form davor und danach</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Contents</source>
<translation>Inhalt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Steps</source>
<translation>Schritte</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Before</source>
<translation>Davor</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>After</source>
<translation>Danach</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Half point angle</source>
<translation>Halber Spitzenwinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Auxiliary angle</source>
<translation>Hilfswinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Clearance angle</source>
<translation>Freiwinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Sizes</source>
<translation>Maße</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Corner centre, up</source>
<translation>Eckenmitte, axial</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Corner centre, out</source>
<translation>Eckenmitte, radial</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Spindle orientation</source>
<translation>Spindelorientierung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>First value</source>
<translation>Erster Wert</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Second value</source>
<translation>Zweiter Wert</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>First helix angle</source>
<translation>Erster Drallwinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Second helix angle</source>
<translation>Zweiter Drallwinkel</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>year month week day hour minute second</source>
<translation>year month week day hour minute second</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>tool centre</source>
<translation>Werkzeugmitte</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>contact point</source>
<translation>Berührpunkt</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>straight line</source>
<translation>Gerade</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>lift, shift and plunge</source>
<translation>abheben, versetzen, eintauchen</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>along the surface</source>
<translation>entlang der Fläche</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>in the air</source>
<translation>in der Luft</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>cutting</source>
<translation>schneidend</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>any path</source>
<translation>beliebiger Weg</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>one way</source>
<translation>in einer Richtung</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>The file fixes what these point at. Click one to change its values.</source>
<translation>Die Datei legt fest, worauf diese verweisen. Klicken Sie auf einen Eintrag, um seine Werte zu ändern.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>The form cannot change a list.</source>
<translation>Das Formular kann eine Liste nicht ändern.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/forms.py"/>
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The workpiece that it belongs to.</source>
<translation>Das Werkstück, zu dem es gehört.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The operations that make it, in their order.</source>
<translation>Die Operationen, die es herstellen, in ihrer Reihenfolge.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline that is projected.</source>
<translation>Der Umriss, der projiziert wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction in which the outline is projected.</source>
<translation>Die Richtung, in die der Umriss projiziert wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The faces that make it up.</source>
<translation>Die Flächen, aus denen es besteht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The path along which the profile is swept.</source>
<translation>Die Bahn, entlang der das Profil geführt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The profile that is swept along the path.</source>
<translation>Das Profil, das entlang der Bahn geführt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline of the finished face.</source>
<translation>Der Umriss der fertigen Fläche.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Islands that are left standing.</source>
<translation>Inseln, die stehen bleiben.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The shape of the bottom.</source>
<translation>Die Form des Bodens.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline.</source>
<translation>Der Umriss.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline that is open on one side.</source>
<translation>Der Umriss, der auf einer Seite offen ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The outline of the remaining side, or the wall's section.</source>
<translation>Der Umriss der verbleibenden Seite oder der Querschnitt der Wand.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The centre of the curved floor.</source>
<translation>Der Mittelpunkt des gewölbten Bodens.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The radius of the floor, or of its edge.</source>
<translation>Der Radius des Bodens oder seiner Kante.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The floor's surface.</source>
<translation>Die Fläche des Bodens.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How the slot starts and ends.</source>
<translation>Wie die Nut beginnt und endet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds one corner of the slot's end.</source>
<translation>Rundet eine Ecke des Nutendes.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The side on which material is removed.</source>
<translation>Die Seite, auf der Material abgetragen wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>At which end of the sweep the floor lies.</source>
<translation>An welchem Ende des Verlaufs der Boden liegt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The taper; none for a cylinder.</source>
<translation>Der Kegel; keiner bei einem Zylinder.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Measured from the surface, for a plunge or a lead.</source>
<translation>Ab der Oberfläche gemessen, zum Eintauchen oder Anfahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How much of the sphere the cap covers.</source>
<translation>Wie viel der Kugel die Kappe umfasst.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The features that it is made of.</source>
<translation>Die Formelemente, aus denen es besteht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The feature that is repeated.</source>
<translation>Das Formelement, das wiederholt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one member to the next.</source>
<translation>Von einem Glied zum nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many places the pattern has.</source>
<translation>Wie viele Plätze das Muster hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Members that are moved from their places.</source>
<translation>Glieder, die von ihrem Platz versetzt sind.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Members that are left out.</source>
<translation>Glieder, die ausgelassen werden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter of the pitch circle.</source>
<translation>Der Durchmesser des Teilkreises.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far each member is turned about its own axis.</source>
<translation>Wie weit jedes Glied um seine eigene Achse gedreht ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the member is moved round the circle.</source>
<translation>Wie weit das Glied auf dem Kreis versetzt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Which member is meant.</source>
<translation>Welches Glied gemeint ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one column to the next.</source>
<translation>Von einer Spalte zur nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction of travel.</source>
<translation>Die Fahrtrichtung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Whether the curve is run forwards.</source>
<translation>Ob die Kurve vorwärts durchlaufen wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many rows the pattern has.</source>
<translation>Wie viele Reihen das Muster hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many members a row has.</source>
<translation>Wie viele Glieder eine Reihe hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From one row to the next.</source>
<translation>Von einer Reihe zur nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction from one row to the next.</source>
<translation>Die Richtung von einer Reihe zur nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The direction in which the member is moved.</source>
<translation>Die Richtung, in die das Glied versetzt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the member is moved.</source>
<translation>Wie weit das Glied versetzt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The places of the members.</source>
<translation>Die Plätze der Glieder.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>One of the two features that meet at the edge.</source>
<translation>Eines der beiden Formelemente, die sich an der Kante treffen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the chamfer and the first feature's face.</source>
<translation>Zwischen der Fase und der Fläche des ersten Formelements.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it reaches onto the first feature.</source>
<translation>Wie weit es auf das erste Formelement reicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it reaches onto the second feature.</source>
<translation>Wie weit es auf das zweite Formelement reicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The stretch that is threaded or knurled.</source>
<translation>Der Abschnitt mit Gewinde oder Rändel.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The feature that carries it.</source>
<translation>Das Formelement, das es trägt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Yes for an internal thread.</source>
<translation>Ja bei einem Innengewinde.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Further words of the thread's designation.</source>
<translation>Weitere Angaben der Gewindebezeichnung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The thread's tolerance class.</source>
<translation>Die Toleranzklasse des Gewindes.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The thread's form, such as metric.</source>
<translation>Die Gewindeform, etwa metrisch.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The largest diameter.</source>
<translation>Der größte Durchmesser.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The smallest diameter.</source>
<translation>Der kleinste Durchmesser.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at which ridge and groove are equally wide.</source>
<translation>Der Durchmesser, bei dem Zahn und Lücke gleich breit sind.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter before knurling.</source>
<translation>Der Durchmesser vor dem Rändeln.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The count of threads for a unit of length.</source>
<translation>Die Zahl der Gänge je Längeneinheit.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Right-hand or left-hand.</source>
<translation>Rechts- oder Linksgewinde.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length of full thread.</source>
<translation>Die nutzbare Gewindelänge.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length with the run-out.</source>
<translation>Die Länge mit Auslauf.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size of the thread's crest.</source>
<translation>Die Größe der Gewindespitze.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The catalogue that defines the thread.</source>
<translation>Der Katalog, der das Gewinde festlegt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>What limits the use of the specification.</source>
<translation>Was die Verwendung der Spezifikation einschränkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Identifies the specification or a part of it.</source>
<translation>Bezeichnet die Spezifikation oder einen Teil davon.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size across.</source>
<translation>Das Maß in Querrichtung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the corner at the foot of that wall.</source>
<translation>Rundet die Ecke am Fuß dieser Wand.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far that wall or face leans.</source>
<translation>Wie weit diese Wand oder Fläche geneigt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The width of the T's head.</source>
<translation>Die Breite des T-Kopfs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The height of the T's head.</source>
<translation>Die Höhe des T-Kopfs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size of a chamfer of the T.</source>
<translation>Die Größe einer Fase des T.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the bottom of the V.</source>
<translation>Rundet den Grund des V.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the two flanks of the V.</source>
<translation>Zwischen den beiden Flanken des V.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far it leans.</source>
<translation>Wie weit es geneigt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How much of the circle is used.</source>
<translation>Wie viel des Kreises verwendet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The curve of the outline.</source>
<translation>Die Kurve des Umrisses.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How many sides the polygon has.</source>
<translation>Wie viele Seiten das Vieleck hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Whether the diameter is over the corners or across the flats.</source>
<translation>Ob der Durchmesser das Eckenmaß oder die Schlüsselweite ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How the roughness is measured.</source>
<translation>Wie die Rauheit gemessen wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The surfaces for which it holds.</source>
<translation>Die Flächen, für die es gilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Which surface is meant.</source>
<translation>Welche Fläche gemeint ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at the feature's origin.</source>
<translation>Der Durchmesser am Ursprung des Formelements.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The length along the turning axis.</source>
<translation>Die Länge entlang der Drehachse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The section of the shoulder.</source>
<translation>Der Querschnitt der Schulter.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The side on which material remains.</source>
<translation>Die Seite, auf der Material stehen bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The section that is revolved.</source>
<translation>Der Querschnitt, der gedreht wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How deep the knurl is.</source>
<translation>Wie tief das Rändel ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The spacing of the knurl's teeth.</source>
<translation>Die Teilung des Rändels.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the bottom of the knurl's grooves.</source>
<translation>Rundet den Grund der Rändelrillen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the knurl's teeth and the axis.</source>
<translation>Zwischen den Rändelzähnen und der Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>From the feature's origin down to its floor. A drill's point goes deeper.</source>
<translation>Vom Ursprung des Formelements bis zu seinem Boden. Die Spitze eines Bohrers geht tiefer.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The nominal diameter.</source>
<translation>Der Nenndurchmesser.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The nominal radius.</source>
<translation>Der Nennradius.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size along the profile's X.</source>
<translation>Das Maß entlang X des Profils.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The size along the profile's Y.</source>
<translation>Das Maß entlang Y des Profils.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the profile is swept.</source>
<translation>Wie weit das Profil geführt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the corners, seen from above.</source>
<translation>Rundet die Ecken, von oben gesehen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the edge between wall and floor.</source>
<translation>Rundet die Kante zwischen Wand und Boden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>How far the walls lean from the feature's axis.</source>
<translation>Wie weit die Wände gegen die Achse des Formelements geneigt sind.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the cone's flank and a level floor; 31° for a 118° drill.</source>
<translation>Zwischen der Kegelflanke und einem ebenen Grund; 31° bei einem 118°-Bohrer.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Rounds the point of the cone.</source>
<translation>Rundet die Spitze des Kegels.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>The diameter at full depth.</source>
<translation>Der Durchmesser auf voller Tiefe.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/features.py"/>
<source>Between the hole's wall and its axis.</source>
<translation>Zwischen der Bohrungswand und ihrer Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The paths that the file spells out.</source>
<translation>Die Wege, die die Datei ausschreibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How many axes move, and how the tool is tilted.</source>
<translation>Wie viele Achsen fahren und wie das Werkzeug angestellt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Coolant and the machine's other functions.</source>
<translation>Kühlmittel und die übrigen Funktionen der Maschine.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the controller must keep to this path.</source>
<translation>Ob die Steuerung diesen Weg einhalten muss.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The speed that is held.</source>
<translation>Die Geschwindigkeit, die gehalten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the tool stays still.</source>
<translation>Wie lange das Werkzeug stillsteht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The curve that the tool follows.</source>
<translation>Die Kurve, der das Werkzeug folgt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool's direction along the curve.</source>
<translation>Die Richtung des Werkzeugs entlang der Kurve.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The surface's normal along the curve.</source>
<translation>Die Flächennormale entlang der Kurve.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the tool cuts with its side or its end.</source>
<translation>Ob das Werkzeug mit dem Umfang oder der Stirn schneidet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The machine's axes that are moved.</source>
<translation>Die Maschinenachsen, die bewegt werden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The values for each axis.</source>
<translation>Die Werte für jede Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the move up to the security plane.</source>
<translation>Die Richtung der Bewegung hinauf zur Sicherheitsebene.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the move down from the security plane.</source>
<translation>Die Richtung der Bewegung von der Sicherheitsebene hinab.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where the move meets the cut.</source>
<translation>Wo die Bewegung auf den Schnitt trifft.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the cut at that point.</source>
<translation>Die Richtung des Schnitts an diesem Punkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The length of the slanted lead.</source>
<translation>Die Länge des schrägen Anfahrwegs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the tool's axis.</source>
<translation>Die Richtung der Werkzeugachse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool is turned sideways from the feed.</source>
<translation>Wie weit das Werkzeug seitlich zum Vorschub geschwenkt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the feed is coupled to the spindle, as for threads.</source>
<translation>Ob der Vorschub an die Spindel gekoppelt ist, wie bei Gewinden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the operator's feed override is locked.</source>
<translation>Ob der Vorschub-Override des Bedieners gesperrt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the operator's spindle override is locked.</source>
<translation>Ob der Spindel-Override des Bedieners gesperrt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The controller's own way of adapting the feed.</source>
<translation>Das eigene Verfahren der Steuerung zur Anpassung des Vorschubs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The coolant's pressure.</source>
<translation>Der Druck des Kühlmittels.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the coolant is applied.</source>
<translation>Wie das Kühlmittel zugeführt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether mist coolant is on.</source>
<translation>Ob die Sprühnebelkühlung eingeschaltet ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether coolant runs through the spindle.</source>
<translation>Ob Kühlmittel durch die Spindel läuft.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The axes that are clamped.</source>
<translation>Die Achsen, die geklemmt sind.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the chip conveyor runs.</source>
<translation>Ob der Späneförderer läuft.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction in which the spindle is stopped.</source>
<translation>Die Richtung, in der die Spindel angehalten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>A model of the process, for the controller.</source>
<translation>Ein Modell des Prozesses, für die Steuerung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the tool enters the cut.</source>
<translation>Wie das Werkzeug in den Schnitt einfährt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the tool leaves the cut.</source>
<translation>Wie das Werkzeug den Schnitt verlässt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The pattern in which the tool moves.</source>
<translation>Das Muster, in dem sich das Werkzeug bewegt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether passes run one way or to and fro.</source>
<translation>Ob die Bahnen in einer Richtung oder hin und her laufen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How closely the surface is followed.</source>
<translation>Wie genau der Fläche gefolgt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>From one pass to the next.</source>
<translation>Von einer Bahn zur nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far a straight move may leave the curve.</source>
<translation>Wie weit eine gerade Bewegung von der Kurve abweichen darf.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The highest ridge between passes.</source>
<translation>Der höchste Grat zwischen den Bahnen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the first pass.</source>
<translation>Die Richtung der ersten Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The side on which the next pass lies.</source>
<translation>Die Seite, auf der die nächste Bahn liegt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Square to the planes in which the passes lie.</source>
<translation>Rechtwinklig zu den Ebenen, in denen die Bahnen liegen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The curve that leads the passes.</source>
<translation>Die Kurve, die die Bahnen leitet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>No means a single pass, as on a casting.</source>
<translation>Nein bedeutet einen einzigen Schnitt, wie an einem Gussteil.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How one stroke is linked to the next.</source>
<translation>Wie eine Bahn mit der nächsten verbunden wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Clockwise (cw) or anticlockwise (ccw).</source>
<translation>Im Uhrzeigersinn (cw) oder dagegen (ccw).</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Climb or conventional milling at the wall.</source>
<translation>Gleichlauf- oder Gegenlauffräsen an der Wand.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the speed that is used on entry.</source>
<translation>Der Anteil der Drehzahl beim Anbohren.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the feed that is used on entry.</source>
<translation>Der Anteil des Vorschubs beim Anbohren.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep the slow entry goes.</source>
<translation>Wie tief das langsame Anbohren geht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the speed that is used at the end.</source>
<translation>Der Anteil der Drehzahl am Ende.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The share of the feed that is used at the end.</source>
<translation>Der Anteil des Vorschubs am Ende.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth that marks the slow end.</source>
<translation>Die Tiefe, die das langsame Ende kennzeichnet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the drill stays after each peck.</source>
<translation>Wie lange der Bohrer nach jeder Zustellung verweilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the spindle stops before the tool is drawn out.</source>
<translation>Ob die Spindel anhält, bevor das Werkzeug herausgezogen wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep the trial cut goes.</source>
<translation>Wie tief der Probeschnitt geht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where the tool waits while the trial cut is measured.</source>
<translation>Wo das Werkzeug wartet, während der Probeschnitt gemessen wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the tap is in a floating holder.</source>
<translation>Ob der Gewindebohrer in einem Ausgleichsfutter sitzt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the helix is cut on the way in.</source>
<translation>Ob die Helix beim Hineinfahren gefräst wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>A constant spindle speed, or a constant cutting speed.</source>
<translation>Konstante Drehzahl oder konstante Schnittgeschwindigkeit.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed for each turn, in place of the feedrate.</source>
<translation>Der Vorschub je Umdrehung, anstelle der Vorschubgeschwindigkeit.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The spindle's speed.</source>
<translation>Die Drehzahl der Spindel.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The spindle speed that is never exceeded.</source>
<translation>Die Drehzahl, die nie überschritten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether this support is used.</source>
<translation>Ob diese Abstützung verwendet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the way back.</source>
<translation>Die Richtung des Rückwegs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed on the way back.</source>
<translation>Der Vorschub auf dem Rückweg.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool lifts off for the way back.</source>
<translation>Wie weit das Werkzeug für den Rückweg abhebt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed while lifting off.</source>
<translation>Der Vorschub beim Abheben.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed while stepping to the next pass.</source>
<translation>Der Vorschub beim Zustellen zur nächsten Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The factor by which it changes.</source>
<translation>Der Faktor, um den es sich ändert.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How the depth is shared among the passes.</source>
<translation>Wie die Tiefe auf die Schnitte verteilt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Along which flank the tool steps in.</source>
<translation>Entlang welcher Flanke das Werkzeug zustellt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>From one plunge to the next.</source>
<translation>Von einem Einstich zum nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays for finishing.</source>
<translation>Was zum Schlichten stehen bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The direction of the plunge.</source>
<translation>Die Richtung des Eintauchens.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool plunges.</source>
<translation>Wie weit das Werkzeug eintaucht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The height above the feature's origin at which feeding starts and ends.</source>
<translation>Die Höhe über dem Ursprung des Formelements, in der der Vorschub beginnt und endet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Where cutting starts, in the feature's coordinates.</source>
<translation>Wo der Schnitt beginnt, in den Koordinaten des Formelements.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the tool runs past open sides.</source>
<translation>Wie weit das Werkzeug über offene Seiten hinausfährt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The deepest cut of one pass.</source>
<translation>Die größte Schnitttiefe einer Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The widest cut of one pass.</source>
<translation>Die größte Schnittbreite einer Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays on the walls.</source>
<translation>Was an den Wänden stehen bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What stays on the floor.</source>
<translation>Was am Boden stehen bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How deep to drill, in place of the feature's depth.</source>
<translation>Wie tief gebohrt wird, anstelle der Tiefe des Formelements.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The size of the hole that is there already.</source>
<translation>Die Größe der schon vorhandenen Bohrung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How long the tool stays at full depth.</source>
<translation>Wie lange das Werkzeug auf voller Tiefe verweilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed on the way out, as a multiple of the feed on the way in.</source>
<translation>Der Vorschub beim Herausfahren, als Vielfaches des Vorschubs beim Hineinfahren.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth of the first peck.</source>
<translation>Die Tiefe der ersten Zustellung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The depth of each further peck.</source>
<translation>Die Tiefe jeder weiteren Zustellung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How far the drill lifts between pecks; zero lifts it right out.</source>
<translation>Wie weit der Bohrer zwischen den Zustellungen abhebt; bei null fährt er ganz heraus.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool's speed along its path.</source>
<translation>Die Geschwindigkeit des Werkzeugs entlang seiner Bahn.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed for each tooth, in place of the feedrate.</source>
<translation>Der Vorschub je Zahn, anstelle der Vorschubgeschwindigkeit.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether the feed holds at the tool's centre (tcp) or where it cuts (ccp).</source>
<translation>Ob der Vorschub in der Werkzeugmitte (tcp) oder am Berührpunkt (ccp) gilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Negative is clockwise, seen from the holder. A right-hand tool needs that.</source>
<translation>Negativ ist Rechtslauf, vom Halter aus gesehen. Das braucht ein rechtsschneidendes Werkzeug.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The speed of the cutting edge, in place of the spindle speed.</source>
<translation>Die Geschwindigkeit der Schneide, anstelle der Drehzahl.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>How much of the tool's width runs over the pass before.</source>
<translation>Wie viel der Werkzeugbreite die vorige Bahn überdeckt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Climb or conventional milling.</source>
<translation>Gleichlauf- oder Gegenlauffräsen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Whether flood coolant is on.</source>
<translation>Ob die Flutkühlung eingeschaltet ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The tool that is used.</source>
<translation>Das verwendete Werkzeug.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>The feed and speed that are used.</source>
<translation>Vorschub und Drehzahl, die verwendet werden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>Rapid, or a multiple of the technology's feed.</source>
<translation>Eilgang oder ein Vielfaches des Vorschubs aus den Schnittdaten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/operations.py"/>
<source>What this stretch of the path is for.</source>
<translation>Wozu dieser Teil des Wegs dient.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What it is called.</source>
<translation>Wie es heißt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The size along its axis.</source>
<translation>Das Maß entlang der Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How far it is approved.</source>
<translation>Wie weit es freigegeben ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the date and time.</source>
<translation>Ein Teil von Datum und Uhrzeit.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How local time differs from UTC.</source>
<translation>Wie die Ortszeit von UTC abweicht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the person's name.</source>
<translation>Ein Teil des Namens der Person.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>A part of the postal address.</source>
<translation>Ein Teil der Postanschrift.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How the owner is reached.</source>
<translation>Wie der Eigentümer zu erreichen ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workplan that the programme runs.</source>
<translation>Der Arbeitsplan, den das Programm ausführt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpieces that are made.</source>
<translation>Die Werkstücke, die gefertigt werden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Who answers for the programme.</source>
<translation>Wer für das Programm verantwortlich ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>When the programme was released.</source>
<translation>Wann das Programm freigegeben wurde.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What it is made of.</source>
<translation>Woraus es besteht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpiece that it is cut from.</source>
<translation>Das Werkstück, aus dem es gefertigt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The exact shape of the finished part.</source>
<translation>Die genaue Form des Fertigteils.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's shape.</source>
<translation>Die Form des Rohteils.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where the workpiece is held.</source>
<translation>Wo das Werkstück gehalten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The standard that names the material.</source>
<translation>Die Norm, die den Werkstoff benennt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The material's name in that standard.</source>
<translation>Der Name des Werkstoffs in dieser Norm.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Further named values.</source>
<translation>Weitere benannte Werte.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The value.</source>
<translation>Der Wert.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The unit of the value.</source>
<translation>Die Einheit des Werts.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What is machined.</source>
<translation>Was bearbeitet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How it is machined.</source>
<translation>Wie es bearbeitet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The workpiece's shape around this step.</source>
<translation>Die Form des Werkstücks vor und nach diesem Schritt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variable that takes the result.</source>
<translation>Die Variable, die das Ergebnis aufnimmt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where probing starts.</source>
<translation>Wo das Antasten beginnt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The distance that the probe should find.</source>
<translation>Der Abstand, den der Messtaster finden soll.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The probe that is used.</source>
<translation>Der verwendete Messtaster.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How far from the workpiece probing starts.</source>
<translation>Wie weit vom Werkstück das Antasten beginnt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variables that hold the correction.</source>
<translation>Die Variablen, die die Korrektur enthalten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The most wear that is accepted.</source>
<translation>Der größte zulässige Verschleiß.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the operator is shown.</source>
<translation>Was dem Bediener angezeigt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The channel of the controller that is meant.</source>
<translation>Der gemeinte Kanal der Steuerung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The steps that it holds.</source>
<translation>Die Schritte, die es enthält.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>How the workpieces lie on the machine.</source>
<translation>Wie die Werkstücke auf der Maschine liegen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The measured correction of the position.</source>
<translation>Die gemessene Korrektur der Lage.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where the tool may not go.</source>
<translation>Wohin das Werkzeug nicht fahren darf.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the setter is told.</source>
<translation>Was dem Einrichter mitgeteilt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The test that decides what runs.</source>
<translation>Die Bedingung, die entscheidet, was läuft.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs if the test holds.</source>
<translation>Was läuft, wenn die Bedingung erfüllt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs if the test fails.</source>
<translation>Was läuft, wenn die Bedingung nicht erfüllt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What runs for as long as the test holds.</source>
<translation>Was läuft, solange die Bedingung erfüllt ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The variable that is set.</source>
<translation>Die Variable, die gesetzt wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where its value comes from.</source>
<translation>Woher der Wert kommt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its value when the programme starts.</source>
<translation>Der Wert beim Start des Programms.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>What the test is made of.</source>
<translation>Woraus die Bedingung besteht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The position to index to.</source>
<translation>Die Position, auf die getaktet wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The geometry that it holds, and its coordinates.</source>
<translation>Die enthaltene Geometrie und ihre Koordinaten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The name that the programme gives it.</source>
<translation>Der Name, den das Programm vergibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Where its origin lies, in the coordinates of what holds it.</source>
<translation>Wo der Ursprung liegt, in den Koordinaten des übergeordneten Elements.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its local Z. A feature's material lies the other way.</source>
<translation>Das lokale Z. Das Material eines Formelements liegt in der Gegenrichtung.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Its local X.</source>
<translation>Das lokale X.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The height of the plane above which the tool moves freely.</source>
<translation>Die Höhe der Ebene, über der das Werkzeug frei fährt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its X, from the corner at its position.</source>
<translation>Das Maß des Rohteils entlang X, ab der Ecke an seiner Position.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its Y, from the corner at its position.</source>
<translation>Das Maß des Rohteils entlang Y, ab der Ecke an seiner Position.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>The stock's size along its Z, from the corner at its position.</source>
<translation>Das Maß des Rohteils entlang Z, ab der Ecke an seiner Position.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/programme.py"/>
<source>Holds wherever no other tolerance is stated.</source>
<translation>Gilt überall, wo keine andere Toleranz angegeben ist.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The tool's type and sizes.</source>
<translation>Art und Maße des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The cutting edges.</source>
<translation>Die Schneiden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the gauge line to the cutting edge.</source>
<translation>Von der Bezugslinie der Aufnahme bis zur Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angles of the cutting edge.</source>
<translation>Die Winkel der Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How long the edge lasts in the cut.</source>
<translation>Die Standzeit der Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The edge's rake.</source>
<translation>Der Spanwinkel der Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The clearance behind the edge.</source>
<translation>Der Freiwinkel hinter der Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A further angle of the edge.</source>
<translation>Ein weiterer Winkel der Schneide.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The holder's diameter.</source>
<translation>Der Durchmesser des Halters.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the tool has coolant channels.</source>
<translation>Ob das Werkzeug Kühlkanäle hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The size of the lead at the tool's tip.</source>
<translation>Die Größe des Anschnitts an der Werkzeugspitze.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Half the angle of the tool's point; 59° for a 118° drill.</source>
<translation>Der halbe Spitzenwinkel; 59° bei einem 118°-Bohrer.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The whole angle of the tool's point.</source>
<translation>Der ganze Spitzenwinkel des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the tool's flank and its axis.</source>
<translation>Zwischen der Flanke des Werkzeugs und seiner Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the tip to the centre of the edge radius.</source>
<translation>Von der Spitze zum Mittelpunkt des Schneidenradius.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the axis to the centre of the edge radius.</source>
<translation>Von der Achse zum Mittelpunkt des Schneidenradius.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The radius at the small end of the cone.</source>
<translation>Der Radius am kleinen Ende des Kegels.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The width of the cut that it leaves.</source>
<translation>Die Breite des Schnitts, den es hinterlässt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angle between the cutting edges.</source>
<translation>Der Winkel zwischen den Schneiden.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The length of the drilling part.</source>
<translation>Die Länge des Bohrteils.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the tool must move clear of the wall to be drawn out.</source>
<translation>Ob das Werkzeug zum Herausziehen von der Wand abheben muss.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The diameter that the tool cuts.</source>
<translation>Der Durchmesser, den das Werkzeug schneidet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The deepest cut that it can take.</source>
<translation>Die größte mögliche Schnitttiefe.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The smallest diameter that it can cut.</source>
<translation>Der kleinste Durchmesser, den es schneiden kann.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The largest diameter that it can cut.</source>
<translation>Der größte Durchmesser, den es schneiden kann.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The diameter of each step.</source>
<translation>Der Durchmesser jeder Stufe.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The length of each step.</source>
<translation>Die Länge jeder Stufe.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The teeth that count for the feed.</source>
<translation>Die Zähne, die für den Vorschub zählen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How the cutting edge lies to the feed.</source>
<translation>Wie die Schneide zum Vorschub steht.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Which edge the angle is given for.</source>
<translation>Für welche Schneide der Winkel gilt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The angle at the outside of the tip.</source>
<translation>Der Winkel an der Außenseite der Spitze.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The thread's nominal diameter.</source>
<translation>Der Nenndurchmesser des Gewindes.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From one crest to the next.</source>
<translation>Von einer Gewindespitze zur nächsten.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the thread's flanks.</source>
<translation>Zwischen den Gewindeflanken.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Internal or external.</source>
<translation>Innen oder außen.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Whether the crest is cut too.</source>
<translation>Ob auch die Gewindespitze geschnitten wird.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The size across the holder.</source>
<translation>Die Breite des Halters.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The height of the holder.</source>
<translation>Die Höhe des Halters.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The free length of the tool.</source>
<translation>Die freie Länge des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The side towards which it cuts.</source>
<translation>Die Seite, zu der es schneidet.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Rounds the insert's corner.</source>
<translation>Rundet die Ecke der Schneidplatte.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The insert's inscribed circle.</source>
<translation>Der Inkreis der Schneidplatte.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The pattern that it presses.</source>
<translation>Das Muster, das es eindrückt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The width of the knurling wheel.</source>
<translation>Die Breite des Rändelrads.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>Between the wheel's teeth and its axis.</source>
<translation>Zwischen den Zähnen des Rads und seiner Achse.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the holder's back to the cutting point.</source>
<translation>Vom Rücken des Halters bis zum Schneidpunkt.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the cutting point to the tool's second corner.</source>
<translation>Vom Schneidpunkt bis zur zweiten Ecke des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The shape of a corner of the insert.</source>
<translation>Die Form einer Ecke der Schneidplatte.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A size of the chamfer on the insert's corner.</source>
<translation>Ein Maß der Fase an der Ecke der Schneidplatte.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The cutting edges around the tool.</source>
<translation>Die Schneiden am Umfang des Werkzeugs.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>A right-hand tool cuts when it turns clockwise.</source>
<translation>Ein rechtsschneidendes Werkzeug schneidet im Rechtslauf.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>How far up the tool can cut.</source>
<translation>Wie weit hinauf das Werkzeug schneiden kann.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>The radius at the corner of the cutting edge.</source>
<translation>Der Radius an der Schneidenecke.</translation>
</message>
<message>
<location filename="../../model/stepnc/schema/help/tools.py"/>
<source>From the spindle's gauge line to the tool's tip.</source>
<translation>Von der Bezugslinie der Spindel bis zur Werkzeugspitze.</translation>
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
<source>The degree goes with the knots and the number of points.</source>
<translation>Der Grad hängt mit den Knoten und der Zahl der Punkte zusammen.</translation>
</message>
<message>
<location filename="../../model/stepnc/spline_fields.py"/>
<source>A control point.</source>
<translation>Ein Kontrollpunkt.</translation>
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
<location filename="../../model/stepnc/step_fields.py"/>
<source>Speed</source>
<translation>Drehzahl</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Cut depth</source>
<translation>Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Cutting data</source>
<translation>Schnittdaten</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Cut</source>
<translation>Schnitt</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>One of the programme's tools.</source>
<translation>Eines der Werkzeuge des Programms.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The cutting speed follows it. The feed in mm/min stays as it is, unless the tool is a tap.</source>
<translation>Die Schnittgeschwindigkeit folgt ihr. Der Vorschub in mm/min bleibt gleich, außer bei einem Gewindebohrer.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Seen from the holder. A right-hand tool cuts clockwise (M3).</source>
<translation>Vom Halter aus gesehen. Ein rechtsschneidendes Werkzeug schneidet im Rechtslauf (M3).</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Clockwise (M3)</source>
<translation>Rechtslauf (M3)</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Anticlockwise (M4)</source>
<translation>Linkslauf (M4)</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Cutting speed</source>
<translation>Schnittgeschw.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>At the tool's diameter. The spindle speed follows it.</source>
<translation>Am Werkzeugdurchmesser. Die Drehzahl folgt ihr.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The feed for each tooth or turn follows it.</source>
<translation>Der Vorschub je Zahn oder Umdrehung folgt ihm.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Feed per tooth</source>
<translation>Vorschub je Zahn</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The feed follows it.</source>
<translation>Der Vorschub folgt ihm.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Feed per turn</source>
<translation>Vorschub je Umdrehung</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>How far the tap is fed in one turn. The feed follows it.</source>
<translation>Wie weit der Gewindebohrer je Umdrehung vorrückt. Der Vorschub folgt dem.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The most that one layer takes.</source>
<translation>Das Höchstmaß einer Zustellung.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Stepover</source>
<translation>Bahnabstand</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The file spells out this step's toolpaths, so the CAM system that wrote them decides this.</source>
<translation>Die Datei schreibt die Werkzeugwege dieses Schritts aus, daher bestimmt dies das CAM-System, das sie geschrieben hat.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Differs between the tools that use this.</source>
<translation>Ist bei den Werkzeugen, die dies verwenden, verschieden.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The file's toolpaths stay as they are with another tool.</source>
<translation>Die Werkzeugwege der Datei bleiben mit einem anderen Werkzeug unverändert.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>A tap's speed follows its feed, to keep the pitch.</source>
<translation>Die Drehzahl eines Gewindebohrers folgt seinem Vorschub, damit die Steigung erhalten bleibt.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The thread needs {} mm.</source>
<translation>Das Gewinde braucht {} mm.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Its toolpaths run at {} to {} mm/min; all change in proportion.</source>
<translation>Die Werkzeugwege laufen mit {} bis {} mm/min; alle ändern sich im selben Verhältnis.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Leads and links with feeds of their own change in proportion.</source>
<translation>An-, Ab- und Verbindungswege mit eigenem Vorschub ändern sich im selben Verhältnis.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The tool gives no teeth; {} are taken.</source>
<translation>Das Werkzeug nennt keine Zähnezahl; {} werden angenommen.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>How deep the tool's full diameter goes. Left empty, it is the hole's depth.</source>
<translation>Wie tief der volle Werkzeugdurchmesser eintaucht. Ohne Angabe gilt die Tiefe der Bohrung.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>Drilling depth</source>
<translation>Bohrtiefe</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The operation's strategy allows one layer only.</source>
<translation>Die Strategie der Operation erlaubt nur eine Zustellung.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>The file's toolpaths stay as they are.</source>
<translation>Die Werkzeugwege der Datei bleiben unverändert.</translation>
</message>
<message>
<location filename="../../model/stepnc/step_fields.py"/>
<source>These hold for every step on this feature.{}</source>
<translation>Diese gelten für jeden Schritt an diesem Formelement.{}</translation>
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
<source>the programme has no tool '{}', so this entry is not used. It has {}.</source>
<translation>das Programm hat kein Werkzeug '{}', daher wird dieser Eintrag nicht verwendet. Es hat {}.</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>{} = {} is not used, since the programme has a place for it, with another value. Set the tool's '{}' instead, and remove this line.</source>
<translation>{} = {} wird nicht verwendet, da das Programm dafür einen Platz mit einem anderen Wert hat. Setzen Sie stattdessen '{}' am Werkzeug, und entfernen Sie diese Zeile.</translation>
</message>
<message>
<location filename="../../model/stepnc/tool_entries.py"/>
<source>Check the sizes of the tool {}: its {}.</source>
<translation>Prüfen Sie die Maße des Werkzeugs {}: {}.</translation>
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
<source>operation</source>
<translation>Operation</translation>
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
<source>Values</source>
<translation>Werte</translation>
</message>
<message>
<location filename="../../model/stepnc/tree.py"/>
<source>Kerfline does not know what these values mean.</source>
<translation>Kerfline weiß nicht, was diese Werte bedeuten.</translation>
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
<translation>Rechtslauf ist als Drehzahl {}</translation>
</message>
<message>
<location filename="../../model/stepnc/units/profile.py"/>
<source>{} in {}</source>
<translation>{} in {}</translation>
</message>
<message>
<location filename="../../model/x3d/content.py"/>
<source>Shapes</source>
<translation>Formen</translation>
</message>
<message>
<location filename="../../model/x3d/content.py"/>
<source>There are too many numbers to edit here.</source>
<translation>Es sind zu viele Zahlen, um sie hier zu bearbeiten.</translation>
</message>
<message>
<location filename="../../model/x3d/content.py"/>
<source>Appearance</source>
<translation>Aussehen</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>{}{}Set</source>
<translation>{}{}Set</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Indexed</source>
<translation>Indexed</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Triangle</source>
<translation>Dreieck</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Quad</source>
<translation>Quad</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>{}Triangle{}Set</source>
<translation>{}Triangle{}Set</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Fan</source>
<translation>Fan</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>Strip</source>
<translation>Strip</translation>
</message>
<message>
<location filename="../../model/x3d/geometry.py"/>
<source>its coordinates are too large</source>
<translation>die Koordinaten sind zu groß</translation>
</message>
<message>
<location filename="../../model/x3d/item.py"/>
<source>{} has {} numbers, which make no groups of {}</source>
<translation>{} hat {} Zahlen, die keine Gruppen zu {} ergeben</translation>
</message>
<message>
<location filename="../../model/x3d/item.py"/>
<source>it has no Coordinate</source>
<translation>Coordinate fehlt</translation>
</message>
<message>
<location filename="../../model/x3d/primitives.py"/>
<source>vertices</source>
<translation>Eckpunkte</translation>
</message>
<message>
<location filename="../../model/x3d/primitives.py"/>
<source>its size is negative</source>
<translation>die Größe ist negativ</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>default-knots</source>
<translation>default-knots</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>plain-weights</source>
<translation>plain-weights</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>translation</source>
<translation>Verschiebung</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>scale</source>
<translation>Maßstab</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>matrix</source>
<translation>Matrix</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it lies more than {} nodes deep</source>
<translation>es liegt mehr als {} Knoten tief</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it uses a node that holds it</source>
<translation>es verwendet einen Knoten, der es enthält</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>USE may copy no more than {} nodes</source>
<translation>USE darf höchstens {} Knoten kopieren</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{}, so it and all that follows are left out</source>
<translation>{}, daher entfällt es samt allem Folgenden</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>a scene may have no more than {} triangles</source>
<translation>eine Szene darf höchstens {} Dreiecke haben</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>its scale or translation is too large</source>
<translation>Skalierung oder Verschiebung ist zu groß</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>Billboard is drawn as written, not turned to the eye.</source>
<translation>Billboard wird dargestellt wie geschrieben, nicht zum Betrachter gedreht.</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is not a known node</source>
<translation>es ist kein bekannter Knoten</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is not a known node, and where it places its children is not known</source>
<translation>es ist kein bekannter Knoten, und es ist unbekannt, wohin er seine Kinder setzt</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>the known shapes in it are drawn whole</source>
<translation>die bekannten Formen darin werden ganz dargestellt</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it is left out</source>
<translation>es wird weggelassen</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{} is not a known node; {}.</source>
<translation>{} ist kein bekannter Knoten; {}.</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>it has no effect on its {}</source>
<translation>es hat keine Wirkung auf {}</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>{} is not drawn: textures are left out.</source>
<translation>{} wird nicht dargestellt: Texturen werden weggelassen.</translation>
</message>
<message>
<location filename="../../model/x3d/scene_graph.py"/>
<source>Animation is not played; the scene is drawn as written.</source>
<translation>Animationen werden nicht abgespielt; die Szene wird dargestellt wie geschrieben.</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its index holds a -1</source>
<translation>der Index enthält eine -1</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>it has no {}</source>
<translation>es fehlt {}</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its {} does not fit its {} points</source>
<translation>{} passt nicht zu den {} Punkten</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its {} names point {}, and there are {}</source>
<translation>{} nennt Punkt {}, es gibt aber {}</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>its colours are not shown: {}</source>
<translation>die Farben werden nicht gezeigt: {}</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>Color</source>
<translation>Farbe</translation>
</message>
<message>
<location filename="../../model/x3d/sets.py"/>
<source>there are too few</source>
<translation>es sind zu wenige</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>weights</source>
<translation>Gewichte</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Whether the file's NURBS control points are already multiplied by their weights.</source>
<translation>Ob die NURBS-Kontrollpunkte der Datei schon mit ihren Gewichten multipliziert sind.</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>premultiplied</source>
<translation>vormultipliziert</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>plain</source>
<translation>einfach</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>NURBS weights</source>
<translation>NURBS-Gewichte</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Where it lies.</source>
<translation>Wo er liegt.</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>How strongly it draws the shape to itself.</source>
<translation>Wie stark er die Form zu sich zieht.</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>Point</source>
<translation>Punkt</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it would have more than {} points</source>
<translation>es hätte mehr als {} Punkte</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its trimming contours are not applied; the whole patch is drawn</source>
<translation>die Trimmkonturen werden nicht angewendet; die ganze Fläche wird dargestellt</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>{}Knot</source>
<translation>{}Knot</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has {} knots, not {}; even ones are taken</source>
<translation>es gibt {} Knoten, nicht {}; gleichmäßige werden angenommen</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has no knots; even ones are taken, clamped at both ends</source>
<translation>es gibt keine Knoten; gleichmäßige werden angenommen, an beiden Enden eingespannt</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its {} control points make no net of {}</source>
<translation>die {} Kontrollpunkte ergeben kein Netz von {}</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>by</source>
<translation>mal</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>it has {} weights for {} points; all are taken as 1</source>
<translation>es gibt {} Gewichte für {} Punkte; alle gelten als 1</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its coordinates or weights are out of all proportion</source>
<translation>die Koordinaten oder Gewichte sind unverhältnismäßig</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its points stand in an attribute, off the standard; they are read as x, y, z and weight</source>
<translation>die Punkte stehen entgegen der Norm in einem Attribut; sie werden als x, y, z und Gewicht gelesen</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>its points are taken as not multiplied by their weights, as that gives circular arcs</source>
<translation>die Punkte gelten als nicht mit ihren Gewichten multipliziert, da das Kreisbögen ergibt</translation>
</message>
<message>
<location filename="../../model/x3d/splines.py"/>
<source>guessed-weights</source>
<translation>guessed-weights</translation>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>it has {} heights for a grid of {} by {}</source>
<translation>es gibt {} Höhen für ein Gitter von {} mal {}</translation>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>its spine and its crossSection need two points each</source>
<translation>spine und crossSection brauchen je zwei Punkte</translation>
</message>
<message>
<location filename="../../model/x3d/sweeps.py"/>
<source>it has fewer values of {} than spine points; the last is repeated</source>
<translation>es gibt weniger Werte für {} als Punkte in spine; der letzte wird wiederholt</translation>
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
<message>
<location filename="../../model/naming.py"/>
<source>zigzag</source>
<translation>Zickzack</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>xor expression</source>
<translation>XOR-Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>workpiece setup</source>
<translation>Aufspannung des Werkstücks</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>workpiece probing</source>
<translation>Werkstück antasten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>workpiece complete probing</source>
<translation>Werkstück ganz vermessen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>woodruff slot end type</source>
<translation>Scheibenfeder-Nutende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>woodruff keyseat mill</source>
<translation>Scheibenfedernutfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>while statement</source>
<translation>Schleife</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>week of year and day date</source>
<translation>Kalenderwoche und Tag</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>wall</source>
<translation>Wand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>wait for mark</source>
<translation>auf Marke warten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>visible</source>
<translation>sichtbar</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>vertical component</source>
<translation>senkrechtes Bauteil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>vertex point</source>
<translation>Eckpunkt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>vertex loop</source>
<translation>Eckpunktschleife</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>vertex</source>
<translation>Eckpunkt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>vee profile</source>
<translation>V-Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>variant parameter</source>
<translation>Variantenparameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>variable depth</source>
<translation>variable Tiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>uv strategy</source>
<translation>UV-Strategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>user reference plane</source>
<translation>Benutzerebene</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>user defined turning tool</source>
<translation>Sonderdrehwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>user defined tool</source>
<translation>Sonderwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>user defined milling tool</source>
<translation>Sonderfräswerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unspecified</source>
<translation>nicht festgelegt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unload tool</source>
<translation>Werkzeug auswechseln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unlimited</source>
<translation>unbegrenzt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>uniform surface</source>
<translation>uniforme Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>uniform knots</source>
<translation>uniforme Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>uniform curve</source>
<translation>uniforme Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unidirectional turning</source>
<translation>Drehen in einer Richtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unidirectional perpendicular</source>
<translation>eine Richtung, rechtwinklig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unidirectional milling</source>
<translation>Fräsen in einer Richtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unidirectional diagonal</source>
<translation>eine Richtung, schräg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>unary boolean expression</source>
<translation>einstelliger logischer Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ufsc-2013</source>
<translation>ufsc-2013</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ufsc</source>
<translation>ufsc</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tyrolean dovetail</source>
<translation>Tiroler Schloss</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>two axes</source>
<translation>zwei Achsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>two 5d milling strategy</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>two 5d milling operation</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>two 5d manufacturing feature</source>
<translation type="unfinished"/>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>twist drill</source>
<translation>Spiralbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning workingstep</source>
<translation>Dreharbeitsschritt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning tool dimension</source>
<translation>Drehwerkzeugmaße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning threading tool</source>
<translation>Gewindedrehmeißel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning technology</source>
<translation>Schnittdaten zum Drehen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machining strategy</source>
<translation>Drehstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machining operation</source>
<translation>Drehoperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machine tool body</source>
<translation>Drehwerkzeugkörper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machine tool</source>
<translation>Drehwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machine functions</source>
<translation>Funktionen der Drehmaschine</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning machine cutting tool</source>
<translation>Drehmeißel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>turning feature</source>
<translation>Drehelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>trimmed curve</source>
<translation>getrimmte Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>triangle cut</source>
<translation>Dreieckschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>travel path</source>
<translation>Leitbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>transition feature</source>
<translation>Übergang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>trajectory</source>
<translation>Bahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>touch probing</source>
<translation>Antasten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>touch probe</source>
<translation>Messtaster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>toroidal surf</source>
<translation>Torusfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>topological representation item</source>
<translation>topologisches Darstellungselement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>topological region</source>
<translation>topologischer Bereich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>top rail angled</source>
<translation>schräges Rähm</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>top rail</source>
<translation>Rähm</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>toolpath speed</source>
<translation>Bahngeschwindigkeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>toolpath list</source>
<translation>Liste der Werkzeugwege</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>toolpath feature</source>
<translation>Formelement aus Werkzeugwegen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool radius probing</source>
<translation>Werkzeugradius messen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool probing</source>
<translation>Werkzeug messen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool length probing</source>
<translation>Werkzeuglänge messen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool knurl</source>
<translation>Rändel nach Werkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool header</source>
<translation>Werkzeug-Zeichnungskopf</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool direction for milling</source>
<translation>Werkzeugrichtung beim Fräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool direction</source>
<translation>Werkzeugrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool dimension</source>
<translation>Werkzeugmaße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tool body</source>
<translation>Werkzeugkörper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>toleranced length measure</source>
<translation>tolerierte Länge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tinted</source>
<translation>getönt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>timber frame</source>
<translation>Holzrahmen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>timber</source>
<translation>Holz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>through tool</source>
<translation>durch das Werkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>through profile floor</source>
<translation>durchgehendes Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>through pocket bottom condition</source>
<translation>durchgehende Tasche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>through bottom condition</source>
<translation>durchgehend</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>three axes tilted tool</source>
<translation>drei Achsen, Werkzeug angestellt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>three axes</source>
<translation>drei Achsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>threading tool</source>
<translation>Gewindewerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>threading rough</source>
<translation>Gewindedrehen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>threading finish</source>
<translation>Gewindedrehen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>threading</source>
<translation>Gewindedrehen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>thread strategy</source>
<translation>Gewindestrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>thread drilling</source>
<translation>Gewindefräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tee profile</source>
<translation>T-Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tapping cutting tool</source>
<translation>Gewindebohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>taperedheel</source>
<translation>verjüngte Ferse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tapered tap</source>
<translation>kegeliger Gewindebohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tapered reamer</source>
<translation>Kegelreibahle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tapered endmill</source>
<translation>Kegelfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>tapered drill</source>
<translation>Kegelbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>t slot mill</source>
<translation>T-Nutenfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>symmetric</source>
<translation>symmetrisch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>swept surface</source>
<translation>ausgetragene Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>surface texture parameter</source>
<translation>Oberflächenkenngröße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>surface of revolution</source>
<translation>Rotationsfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>surface of linear extrusion</source>
<translation>Extrusionsfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>surf of revolution</source>
<translation>Rotationsfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>surf of linear extrusion</source>
<translation>Extrusionsfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>straight knurl</source>
<translation>gerades Rändel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>straight</source>
<translation>gerade</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>step joint notch</source>
<translation>Versatzausklinkung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>step joint</source>
<translation>Versatz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>step drill</source>
<translation>Stufenbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>standard</source>
<translation>Norm</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>square u profile</source>
<translation>eckiges U-Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>spherical surface</source>
<translation>Kugelfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>spherical surf</source>
<translation>Kugelfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>spherical hole bottom</source>
<translation>kugeliger Bohrungsgrund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>spherical cap</source>
<translation>Kugelkappe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>specification usage constraint</source>
<translation>Einschränkung der Spezifikation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>spade drill</source>
<translation>Spatenbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>solid model</source>
<translation>Volumenmodell</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>slot end type</source>
<translation>Nutende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>single</source>
<translation>einfach</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>simple scarf</source>
<translation>schräges Blatt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>side rough milling</source>
<translation>Umfangsfräsen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>side milling</source>
<translation>Umfangsfräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>side finish milling</source>
<translation>Umfangsfräsen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>shop</source>
<translation>Werkstatt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>sheet component</source>
<translation>Platte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>shape representation</source>
<translation>Formdarstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>shape profile</source>
<translation>Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>setup instruction</source>
<translation>Einrichteanweisung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>set mark</source>
<translation>Marke setzen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>screw contour</source>
<translation>Schraubenreihe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>scarf joint</source>
<translation>Hakenblatt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>saw cut</source>
<translation>Sägeschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>saw contour</source>
<translation>Sägelinie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ruled surf</source>
<translation>Regelfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rounded u profile</source>
<translation>rundes U-Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rounded end</source>
<translation>abgerundetes Ende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rounded corner</source>
<translation>gerundete Ecke</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rounded</source>
<translation>abgerundet</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>round hole</source>
<translation>Bohrung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>round arch</source>
<translation>Rundbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>round</source>
<translation>rund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rotating boring cutting tool</source>
<translation>Ausdrehwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>roof</source>
<translation>Dach</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>right zigzag</source>
<translation>Zickzack rechts</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>right circular cylinder</source>
<translation>Kreiszylinder</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ridge valley cut</source>
<translation>Grat- oder Kehlschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>revolved round</source>
<translation>gedrehte Rundung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>revolved flat</source>
<translation>gedrehte Planfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>revolved feature</source>
<translation>Rotationselement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>return home</source>
<translation>Referenzpunktfahrt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>representation item</source>
<translation>Darstellungselement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>representation context</source>
<translation>Darstellungskontext</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>replicate feature</source>
<translation>Muster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>region surface list</source>
<translation>Bereich aus Flächen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>region projection</source>
<translation>projizierter Bereich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>refside</source>
<translation>Bezugsseite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular pattern</source>
<translation>Rechteckmuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular open shape profile</source>
<translation>offenes Rechteck-Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular omit</source>
<translation>Auslassung im Rechteckmuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular offset</source>
<translation>Versatz im Rechteckmuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular cut</source>
<translation>rechtwinkliger Schnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular closed shape profile</source>
<translation>geschlossenes Rechteck-Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rectangular closed profile</source>
<translation>Rechteckprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rebate</source>
<translation>Falz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>reaming cutting tool</source>
<translation>Reibahle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>reaming</source>
<translation>Reiben</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>real</source>
<translation>Kommazahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rational b spline surface</source>
<translation>rationale B-Spline-Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rational b spline curve</source>
<translation>rationale B-Spline-Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>rapid movement</source>
<translation>Eilgang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>radiused slot end type</source>
<translation>rundes Nutende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>radiused pocket bottom condition</source>
<translation>gewölbter Taschenboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>quasi uniform surface</source>
<translation>quasi-uniforme Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>quasi uniform knots</source>
<translation>quasi-uniforme Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>quasi uniform curve</source>
<translation>quasi-uniforme Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>quadric surf</source>
<translation>Quadrik</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>property parameter</source>
<translation>Eigenschaftsparameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>program structure</source>
<translation>Programmstruktur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>program stop</source>
<translation>Programmhalt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profiled panel</source>
<translation>Profilplatte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profiled end mill</source>
<translation>Profilfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profiled corner</source>
<translation>profilierte Ecke</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profile head</source>
<translation>Kopfprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profile front</source>
<translation>Stirnprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profile floor</source>
<translation>Profilboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profile feature</source>
<translation>Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>profile cambered</source>
<translation>geschweiftes Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>processing group</source>
<translation>Bearbeitungsgruppe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>process model list</source>
<translation>Liste der Prozessmodelle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>process model</source>
<translation>Prozessmodell</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>principal contour</source>
<translation>Hauptkontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>polyline form</source>
<translation>Polygonzug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>poly loop</source>
<translation>Polygonschleife</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pocket bottom condition</source>
<translation>Taschenboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plus minus value</source>
<translation>Abmaße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plunge zigzag</source>
<translation>im Zickzack eintauchen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plunge toolaxis</source>
<translation>senkrecht eintauchen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plunge strategy</source>
<translation>Eintauchstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plunge ramp</source>
<translation>über Rampe eintauchen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plunge helix</source>
<translation>helixförmig eintauchen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plaster area</source>
<translation>Putzfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plaster</source>
<translation>Putz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>planing area</source>
<translation>Hobelfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane surf</source>
<translation>Ebene</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane rough milling</source>
<translation>Planfräsen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane milling</source>
<translation>Planfräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane finish milling</source>
<translation>Planfräsen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane cl strategy</source>
<translation>Ebenenstrategie nach Werkzeugmitte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>plane cc strategy</source>
<translation>Ebenenstrategie nach Berührpunkt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>planar profile floor</source>
<translation>ebener Profilboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>planar pocket bottom condition</source>
<translation>ebener Taschenboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>planar face</source>
<translation>Planfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>piecewise bezier knots</source>
<translation>stückweise Bézierknoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>person and address</source>
<translation>Person und Anschrift</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>person</source>
<translation>Person</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pen contour</source>
<translation>Markierlinie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pattern contour</source>
<translation>Musterkontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pass over start</source>
<translation>Überschnitt am Anfang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pass over end</source>
<translation>Überschnitt am Ende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>pass over all</source>
<translation>Überschnitt an beiden Enden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>partial profile</source>
<translation>Teilprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>partial circular shape profile</source>
<translation>Teilkreis-Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>partial circular profile</source>
<translation>Kreisbogenprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>partial circular path</source>
<translation>Kreisbogenbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>partial area definition</source>
<translation>Teilbereich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>part ref</source>
<translation>Bauteilverweis</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>part offset</source>
<translation>Bauteilzugabe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>parameterised path</source>
<translation>parametrierter Weg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>parameter</source>
<translation>Parameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>parabolic arc</source>
<translation>Parabelbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>parabola</source>
<translation>Parabel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>package</source>
<translation>Paket</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>outer round</source>
<translation>Außenrundform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>outer diameter to shoulder</source>
<translation>Außendurchmesser bis zur Schulter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>outer diameter</source>
<translation>Außendurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>orthogonal</source>
<translation>rechtwinklig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented surface</source>
<translation>gerichtete Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented path</source>
<translation>gerichteter Pfad</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented open shell</source>
<translation>gerichtete offene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented face</source>
<translation>gerichtete Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented edge</source>
<translation>gerichtete Kante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oriented closed shell</source>
<translation>gerichtete geschlossene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ordinal date</source>
<translation>Tag des Jahres</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>or expression</source>
<translation>ODER-Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oppside</source>
<translation>Gegenseite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>oppedge</source>
<translation>Gegenkante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>open slot end type</source>
<translation>offenes Nutende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>open shell</source>
<translation>offene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>open profile</source>
<translation>offenes Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>open pocket</source>
<translation>offene Tasche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>offset vector</source>
<translation>Verschiebungsvektor</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>numeric parameter</source>
<translation>Zahlenparameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>not expression</source>
<translation>NICHT-Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>non sequential</source>
<translation>beliebige Folge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>no pass over</source>
<translation>kein Überschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ngon profile</source>
<translation>Vieleckprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>nc variable</source>
<translation>NC-Variable</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>nc function</source>
<translation>NC-Funktion</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>nc constant</source>
<translation>NC-Konstante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>nail contour</source>
<translation>Nagelreihe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>multistep grooving strategy</source>
<translation>Stechstrategie in Stufen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>multistep drilling</source>
<translation>Tieflochbohren</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>multiple arity boolean expression</source>
<translation>mehrstelliger logischer Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>mould insert</source>
<translation>Formeinsatz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>module ref</source>
<translation>Modulverweis</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling type operation</source>
<translation>Fräsoperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling tool dimension</source>
<translation>Fräsermaße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling tool body</source>
<translation>Fräserkörper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling threading tool</source>
<translation>Gewindefräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling technology</source>
<translation>Schnittdaten zum Fräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling machining operation</source>
<translation>Fräsbearbeitung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling machine tool body</source>
<translation>Fräserkörper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling machine functions</source>
<translation>Funktionen der Fräsmaschine</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling machine cutting tool</source>
<translation>Fräswerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling cutting tool</source>
<translation>Fräswerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milling cutter</source>
<translation>Fräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>milled bracket</source>
<translation>gefräster Halter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>mill contour</source>
<translation>Fräskontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>membrane</source>
<translation>Folie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>material class</source>
<translation>Materialklasse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>massive timber</source>
<translation>Massivholz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>manufacturing feature</source>
<translation>Formelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>manual</source>
<translation>von Hand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>manifold solid brep</source>
<translation>B-Rep-Körper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machining workingstep</source>
<translation>Arbeitsschritt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machining tool</source>
<translation>Werkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machining operation</source>
<translation>Bearbeitungsoperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machining feature</source>
<translation>Bearbeitungselement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machined surface</source>
<translation>bearbeitete Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>machine functions</source>
<translation>Maschinenfunktionen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>loop slot end type</source>
<translation>umlaufende Nut</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>loop back</source>
<translation>in einer Schleife zurück</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>longitudinal cut</source>
<translation>Längsschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>log house joint</source>
<translation>Blockhaus-Verbindung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>log house half lap</source>
<translation>Blockhausblatt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>log house front</source>
<translation>Blockhausstirn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>lockout area</source>
<translation>Sperrfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>local time</source>
<translation>Ortszeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>load tool</source>
<translation>Werkzeug einwechseln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>linear profile</source>
<translation>gerades Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>linear path</source>
<translation>gerade Bahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>limits and fits</source>
<translation>Passung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>limited</source>
<translation>begrenzt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>lift</source>
<translation>abheben</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>left zigzag</source>
<translation>Zickzack links</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>leading line strategy</source>
<translation>Leitlinienstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>layer ref</source>
<translation>Schichtverweis</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>knurling tool</source>
<translation>Rändelwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>knurling</source>
<translation>Rändeln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>knurl</source>
<translation>Rändel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>japanese tenon</source>
<translation>japanischer Zapfen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>japanese mortise</source>
<translation>japanisches Zapfenloch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>jack rafter cut</source>
<translation>Abschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>internal</source>
<translation>innen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>insulation area</source>
<translation>Dämmfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>insulation</source>
<translation>Dämmung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>insertion pattern</source>
<translation>Einfügemuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>index table</source>
<translation>Tisch takten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>index pallet</source>
<translation>Palette takten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>in process geometry</source>
<translation>Zwischengeometrie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>if statement</source>
<translation>Verzweigung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>hyperbolic arc</source>
<translation>Hyperbelbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>hyperbola</source>
<translation>Hyperbel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>house mortise</source>
<translation>Brustloch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>horizontal component</source>
<translation>waagerechtes Bauteil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>hole bottom condition</source>
<translation>Bohrungsgrund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>hip valley rafter notch</source>
<translation>Grat- oder Kehlkerve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>heel</source>
<translation>Ferse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>gypsum fibre</source>
<translation>Gipsfaser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>gypsum board</source>
<translation>Gipskarton</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grooving tool</source>
<translation>Stechmeißel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grooving strategy</source>
<translation>Stechstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grooving rough</source>
<translation>Stechen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grooving finish</source>
<translation>Stechen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grooving</source>
<translation>Stechen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grain direction</source>
<translation>Faserrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>grain</source>
<translation>Faser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>glue area</source>
<translation>Leimfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>geometric representation item</source>
<translation>geometrisches Darstellungselement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>geometric representation context</source>
<translation>geometrischer Darstellungskontext</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>generalised cone</source>
<translation>allgemeiner Kegel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general turning tool</source>
<translation>allgemeines Drehwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general shape profile</source>
<translation>allgemeines Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general revolution</source>
<translation>allgemeine Rotationsform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general profile floor</source>
<translation>allgemeiner Profilboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general profile</source>
<translation>allgemeines Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general pocket bottom condition</source>
<translation>allgemeiner Taschenboden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general pattern</source>
<translation>freies Muster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general path</source>
<translation>allgemeine Bahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general outside profile</source>
<translation>allgemeine Außenkontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>general closed profile</source>
<translation>allgemeines geschlossenes Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>full profile</source>
<translation>Vollprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>french ridge lap</source>
<translation>französisches Blatt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>freeform strategy</source>
<translation>Freiformstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>freeform operation</source>
<translation>Freiformoperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>free surface</source>
<translation>Freiformfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>free contour</source>
<translation>freie Kontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>flood</source>
<translation>Flutkühlung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>flat with radius hole bottom</source>
<translation>ebener Bohrungsgrund mit Radius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>flat slot end type</source>
<translation>gerades Nutende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>flat hole bottom</source>
<translation>ebener Bohrungsgrund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>five axes var tilt yaw</source>
<translation>fünf Achsen, freie Anstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>five axes const tilt yaw</source>
<translation>fünf Achsen, feste Anstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>feedstop</source>
<translation>Vorschubhalt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>fast</source>
<translation>schnell</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>facing rough</source>
<translation>Plandrehen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>facing finish</source>
<translation>Plandrehen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>facing</source>
<translation>Plandrehen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>faceted brep</source>
<translation>Facettenkörper</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>face surface</source>
<translation>Trägerfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>face outer bound</source>
<translation>äußerer Flächenrand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>face bound</source>
<translation>Flächenrand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>facade panel</source>
<translation>Fassadenplatte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>external</source>
<translation>außen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>explicit turning strategy</source>
<translation>ausgeschriebene Drehstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>explicit strategy</source>
<translation>ausgeschriebene Strategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>exchange pallet</source>
<translation>Palettenwechsel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>exact</source>
<translation>genau</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>elliptic arc</source>
<translation>Ellipsenbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>elementary surface</source>
<translation>Elementarfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>element ref</source>
<translation>Elementverweis</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>element charge</source>
<translation>Elementcharge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>edge round</source>
<translation>Kantenrundung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>edge loop</source>
<translation>Kantenzug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>edge curve</source>
<translation>Kantenkurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>dwell time</source>
<translation>Verweilzeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>dwell revolution</source>
<translation>Verweilumdrehungen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>drilling type strategy</source>
<translation>Bohrstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>drilling type operation</source>
<translation>Bohroperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>drilling operation</source>
<translation>Bohroperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>drilling cutting tool</source>
<translation>Bohrwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>dovetail tenon</source>
<translation>Schwalbenschwanz-Zapfen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>dovetail mortise</source>
<translation>Schwalbenschwanz-Loch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>double cut</source>
<translation>Doppelschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>display message</source>
<translation>Meldung anzeigen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>discontinuous</source>
<translation>unstetig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>direction width</source>
<translation>in Querrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>direction length</source>
<translation>in Längsrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>direction diagonal</source>
<translation>diagonal</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>direction depth</source>
<translation>in die Tiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>diamond knurl</source>
<translation>Kreuzrändel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>diamond</source>
<translation>gekreuzt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>diameter taper</source>
<translation>Kegel nach Durchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>diagonal knurl</source>
<translation>schräges Rändel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>diagonal</source>
<translation>diagonal</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>descriptive parameter</source>
<translation>beschreibender Parameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>definitional representation</source>
<translation>definierende Darstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>defined thread</source>
<translation>frei definiertes Gewinde</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>date and time</source>
<translation>Datum und Uhrzeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cylindrical surf</source>
<translation>Zylinderfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutting tool</source>
<translation>Zerspanwerkzeug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutting in</source>
<translation>Einstechen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutting edge technological data</source>
<translation>Schneidengeometrie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutting edge properties</source>
<translation>Eigenschaften der Schneide</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutting component</source>
<translation>Schneide</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutter location trajectory</source>
<translation>Fräserbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cutter contact trajectory</source>
<translation>Kontaktbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>curve with normal vector</source>
<translation>Kurve mit Normale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cramp contour</source>
<translation>Klammerreihe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>countersunk hole</source>
<translation>Bohrung mit Kegelsenkung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>counterbore hole</source>
<translation>Bohrung mit Flachsenkung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>counter sinking</source>
<translation>Senken</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>corner transition</source>
<translation>Eckenübergang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>coordinated universal time offset</source>
<translation>Abweichung von UTC</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>conventional</source>
<translation>Gegenlauf</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>control point</source>
<translation>Kontrollpunkt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contouring rough</source>
<translation>Konturdrehen, Schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contouring finish</source>
<translation>Konturdrehen, Schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contouring</source>
<translation>Konturdrehen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contour turning</source>
<translation>Konturdrehen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contour spiral</source>
<translation>Konturspirale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contour parallel</source>
<translation>konturparallel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>contour bidirectional</source>
<translation>Kontur, dann Zickzack</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>continuous</source>
<translation>stetig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cont same gradient same curvature</source>
<translation>krümmungsstetig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cont same gradient</source>
<translation>tangentenstetig</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>constant removal amount</source>
<translation>konstanter Spanquerschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>constant depth</source>
<translation>konstante Tiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>const spindle speed</source>
<translation>konstante Drehzahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>const cutting speed</source>
<translation>konstante Schnittgeschwindigkeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connector parameter</source>
<translation>Verbinderparameter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connector info</source>
<translation>Verbinderangabe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connected face set</source>
<translation>Flächenverband</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connect secplane</source>
<translation>Verbindung über die Sicherheitsebene</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connect direct</source>
<translation>direkte Verbindung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>connect</source>
<translation>verbinden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>conical surf</source>
<translation>Kegelfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>conical hole bottom</source>
<translation>kegeliger Bohrungsgrund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>conic</source>
<translation>Kegelschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>concave</source>
<translation>konkav</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>compound feature</source>
<translation>zusammengesetztes Formelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>composite curve segment</source>
<translation>Kurvensegment</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>composite curve</source>
<translation>zusammengesetzte Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>complete circular path</source>
<translation>Vollkreisbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison not equal</source>
<translation>Vergleich: ungleich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison less equal</source>
<translation>Vergleich: kleiner oder gleich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison less</source>
<translation>Vergleich: kleiner</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison greater equal</source>
<translation>Vergleich: größer oder gleich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison greater</source>
<translation>Vergleich: größer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison expression</source>
<translation>Vergleich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>comparison equal</source>
<translation>Vergleich: gleich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>combined drill and tap</source>
<translation>Kombigewindebohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>combined drill and reamer</source>
<translation>Bohrreibahle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>closed shell</source>
<translation>geschlossene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>closed profile</source>
<translation>geschlossenes Profil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>closed pocket</source>
<translation>geschlossene Tasche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>climb</source>
<translation>Gleichlauf</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>classic</source>
<translation>klassisch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cladding</source>
<translation>Schalung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular pattern</source>
<translation>Kreismuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular path</source>
<translation>Kreisbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular omit</source>
<translation>Auslassung im Kreismuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular offset</source>
<translation>Versatz im Kreismuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular closed shape profile</source>
<translation>Kreis-Formprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular closed profile</source>
<translation>Kreisprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>circular arc</source>
<translation>Kreisbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>chamfered corner</source>
<translation>gefaste Ecke</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>centerdrill</source>
<translation>Zentrierbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>center milling</source>
<translation>entlang der Mittellinie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>center drilling</source>
<translation>Zentrieren</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>center drill</source>
<translation>Zentrierbohrer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ceiling</source>
<translation>Decke</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>catalogue thread</source>
<translation>Normgewinde</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>cartesian point</source>
<translation>Punkt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>calendar date</source>
<translation>Kalenderdatum</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bullnose endmill</source>
<translation>Torusfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bounded surface</source>
<translation>begrenzte Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bounded pcurve</source>
<translation>begrenzte Flächenkurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bounded curve</source>
<translation>begrenzte Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom rail angled</source>
<translation>schräge Schwelle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom rail</source>
<translation>Schwelle</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom and side rough milling</source>
<translation>Boden und Wand schruppen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom and side milling</source>
<translation>Boden und Wand fräsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom and side finish milling</source>
<translation>Boden und Wand schlichten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bottom and side</source>
<translation>Boden und Wand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>boring operation</source>
<translation>Ausdrehoperation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>boolean expression</source>
<translation>logischer Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>blind bottom condition</source>
<translation>Sacklochgrund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>blank</source>
<translation>Rohling</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>birds mouth</source>
<translation>Kerve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>binary boolean expression</source>
<translation>zweistelliger logischer Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bidirectional turning</source>
<translation>Drehen in beiden Richtungen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bidirectional milling</source>
<translation>Fräsen im Zickzack</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bidirectional contour</source>
<translation>Zickzack, dann Kontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bezier surface</source>
<translation>Bézierfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>bezier curve</source>
<translation>Bézierkurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>behind</source>
<translation>zurück</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>batten</source>
<translation>Latte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>baseside</source>
<translation>Grundseite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ballnose endmill</source>
<translation>Kugelfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ball endmill</source>
<translation>Kugelfräser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>backward</source>
<translation>rückwärts</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>backside countersink</source>
<translation>Rückwärts-Kegelsenker</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>backside counterbore</source>
<translation>Rückwärts-Flachsenker</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>back boring</source>
<translation>Rückwärtssenken</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>b spline surface with knots</source>
<translation>B-Spline-Fläche mit Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>b spline surface</source>
<translation>B-Spline-Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>b spline curve with knots</source>
<translation>B-Spline-Kurve mit Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>b spline curve</source>
<translation>B-Spline-Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>axis trajectory</source>
<translation>Achsbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>axis 2 placement 3d</source>
<translation>Lage 2 im 3d-Raum</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>axis 1 placement</source>
<translation>Achslage 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>associated contour</source>
<translation>Nebenkontur</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>assignment</source>
<translation>Zuweisung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>arc 2</source>
<translation>Bogen 2</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>arc 1</source>
<translation>Bogen 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>approval status</source>
<translation>Freigabestatus</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>approval</source>
<translation>Freigabe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>approach retract strategy</source>
<translation>An- und Abfahrstrategie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>approach lift path</source>
<translation>An- oder Abfahrweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ap retract tangent</source>
<translation>tangential an- oder abfahren</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ap retract angle</source>
<translation>an- oder abfahren unter Winkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ap lift path tangent</source>
<translation>tangentialer An- oder Abfahrweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ap lift path angle</source>
<translation>An- oder Abfahrweg unter Winkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>angled cut</source>
<translation>schräger Schnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>angled component</source>
<translation>schräges Bauteil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>angle taper</source>
<translation>Kegel nach Winkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>and expression</source>
<translation>UND-Ausdruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>along path</source>
<translation>entlang eines Wegs</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>air strategy</source>
<translation>Anfahren in der Luft</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>ahead</source>
<translation>voraus</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>advanced face</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>advanced brep shape representation</source>
<translation>B-Rep-Darstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>address</source>
<translation>Anschrift</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Zone</source>
<translation>Zeitzone</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Zero for a slot in the side; else the reference point's depth on the end.</source>
<translation>Null bei einem Schlitz in der Seite; sonst die Tiefe des Bezugspunkts auf der Stirn.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Z return amount</source>
<translation>Rückzug in Z</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Yaw angle</source>
<translation>Schwenkwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>X return amount</source>
<translation>Rückzug in X</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Width tolerance</source>
<translation>Toleranz für Breite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Whether the wood is left as a bulge or a hollow.</source>
<translation>Ob das Holz als Wulst oder als Hohlkehle stehen bleibt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Whether the first arc is a bulge or a hollow.</source>
<translation>Ob der erste Bogen ein Wulst oder eine Hohlkehle ist.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Whether it trims the part.</source>
<translation>Ob es das Bauteil beschneidet.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Where the first arc begins, from its point nearest the end.</source>
<translation>Wo der erste Bogen beginnt, ab seinem dem Ende nächsten Punkt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Where it is.</source>
<translation>Wo es liegt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>What lies behind the reference point.</source>
<translation>Was hinter dem Bezugspunkt liegt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>What it takes off each side.</source>
<translation>Was von jeder Seite abgenommen wird.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>What it takes off each of the two sides.</source>
<translation>Was von jeder der beiden Seiten abgenommen wird.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>What is written; \n starts another line.</source>
<translation>Was geschrieben wird; \n beginnt eine neue Zeile.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Weights data</source>
<translation>Gewichte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Week</source>
<translation>Woche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Wall boundary</source>
<translation>Wandbegrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Waiting position</source>
<translation>Warteposition</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Vertex geometry</source>
<translation>Geometrie des Eckpunkts</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Variable downward feed</source>
<translation>Variabler Zustellvorschub</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>V shape boundary</source>
<translation>V-förmige Begrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>V multiplicities</source>
<translation>Vielfachheit in V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>V knots</source>
<translation>Knoten in V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>V degree</source>
<translation>Grad in V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>V closed</source>
<translation>In V geschlossen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Upper limit</source>
<translation>Oberes Abmaß</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>U multiplicities</source>
<translation>Vielfachheit in U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>U knots</source>
<translation>Knoten in U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>U degree</source>
<translation>Grad in U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>U closed</source>
<translation>In U geschlossen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>True branch</source>
<translation>Zweig bei wahr</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Trim 2</source>
<translation>Trimmung 2</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Trim 1</source>
<translation>Trimmung 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Travel length</source>
<translation>Weglänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Travel distance</source>
<translation>Versatzweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Transition profile</source>
<translation>Übergangsprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Transition</source>
<translation>Übergang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Town</source>
<translation>Ort</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tooth depth</source>
<translation>Zahntiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool orientation</source>
<translation>Werkzeugausrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool offset length</source>
<translation>Werkzeuglänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool included angle</source>
<translation>Eckenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool cutting edge angle type</source>
<translation>Art des Einstellwinkels</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool cutting edge angle</source>
<translation>Einstellwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool body width</source>
<translation>Schaftbreite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool body height</source>
<translation>Schafthöhe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tool allowance length</source>
<translation>Freie Werkzeuglänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>To the reference side; above zero it takes the reference edge.</source>
<translation>Zur Bezugsseite; über null fällt die Bezugskante weg.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tip radius tolerance</source>
<translation>Toleranz für Spitzenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tip radius</source>
<translation>Spitzenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tip outer angle</source>
<translation>Äußerer Spitzenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tip angle</source>
<translation>Spitzenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Time component</source>
<translation>Uhrzeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tilt angle</source>
<translation>Neigungswinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Through pressure</source>
<translation>Druck der Innenkühlung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Threading pitch</source>
<translation>Gewindesteigung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Threading direction</source>
<translation>Zustellrichtung beim Gewinde</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Threading angle</source>
<translation>Flankenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread type</source>
<translation>Gewindeart</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread size</source>
<translation>Gewindegröße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread profile</source>
<translation>Gewindeprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread pitch</source>
<translation>Gewindesteigung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread hand</source>
<translation>Gangrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Thread form type</source>
<translation>Gewindeform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Theoretical size</source>
<translation>Nennmaß</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The width of their crown.</source>
<translation>Die Breite ihres Rückens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The width of the plate at the reference edge.</source>
<translation>Die Breite der Pfette an der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The width of the plate at the opposite edge.</source>
<translation>Die Breite der Pfette an der Gegenkante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The way that the reference edge's lap is shifted; the opposite edge's goes the other way.</source>
<translation>Wohin das Blatt an der Bezugskante versetzt ist; das an der Gegenkante geht in die andere Richtung.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The thickness of the tip, which lies on the reference side.</source>
<translation>Die Dicke der Spitze, die an der Bezugsseite liegt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The tenon's thickness, across the strut.</source>
<translation>Die Dicke des Zapfens, quer zur Strebe.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The sweep of the second arc, which bends the other way.</source>
<translation>Der Winkel des zweiten Bogens, der sich andersherum krümmt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The strut's height, square to its length.</source>
<translation>Die Höhe der Strebe, rechtwinklig zu ihrer Länge.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The start wall's angle in the front face.</source>
<translation>Der Winkel der Anfangswand in der vorderen Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The start wall's angle in the back face.</source>
<translation>Der Winkel der Anfangswand in der hinteren Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The start wall at the reference edge is shaped to round logs.</source>
<translation>Die Anfangswand an der Bezugskante ist an Rundholz angepasst.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The start wall at the opposite edge is shaped to round logs.</source>
<translation>Die Anfangswand an der Gegenkante ist an Rundholz angepasst.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The shape of a limited end.</source>
<translation>Die Form eines begrenzten Endes.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The second arc's radius.</source>
<translation>Der Radius des zweiten Bogens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The screws' length.</source>
<translation>Die Länge der Schrauben.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The reference point's place along the text.</source>
<translation>Die Lage des Bezugspunkts entlang des Texts.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The reference point's level in the text.</source>
<translation>Die Höhe des Bezugspunkts im Text.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The reference point's depth below the reference side.</source>
<translation>Die Tiefe des Bezugspunkts unter der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The radius of the tail's curved faces.</source>
<translation>Der Radius der gewölbten Zinkenflächen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The radius of the arcs.</source>
<translation>Der Radius der Bögen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The plate's width, square to the second face.</source>
<translation>Die Breite der Pfette, rechtwinklig zur zweiten Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The plate's height, square to the first face.</source>
<translation>Die Höhe der Pfette, rechtwinklig zur ersten Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The notch stops at WidthCounterPartRefEdge; else it runs out.</source>
<translation>Die Kerve endet bei der Breite der vorderen Pfette; sonst läuft sie aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The notch stops at WidthCounterPartOppEdge; else it runs out.</source>
<translation>Die Kerve endet bei der Breite der hinteren Pfette; sonst läuft sie aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The notch stops at WidthCounterPart; else it runs out.</source>
<translation>Die Kerve endet bei der Pfettenbreite; sonst läuft sie aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The notch stops at HeightCounterPart; else it runs out.</source>
<translation>Die Kerve endet bei der Pfettenhöhe; sonst läuft sie aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The notch is NotchWidth wide; else it runs right across.</source>
<translation>Die Ausklinkung hat die angegebene Breite; sonst geht sie ganz durch.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The nails' length.</source>
<translation>Die Länge der Nägel.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The mouth's angle to the reference edge, or on an end to the upright.</source>
<translation>Der Winkel der Öffnung zur Bezugskante oder, auf einer Stirn, zur Senkrechten.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The mortise's width, across the beam.</source>
<translation>Die Breite des Zapfenlochs, quer zum Balken.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The mortise's depth.</source>
<translation>Die Tiefe des Zapfenlochs.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The machine chooses the height.</source>
<translation>Die Maschine wählt die Höhe.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The line stops at Length; else it crosses the whole side.</source>
<translation>Die Linie endet nach der Länge; sonst quert sie die ganze Seite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The length of the lap at the reference side.</source>
<translation>Die Länge des Blatts an der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The length of the lap at the reference edge.</source>
<translation>Die Länge des Blatts an der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The length of the lap at the opposite side.</source>
<translation>Die Länge des Blatts an der Gegenseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The length of the lap at the opposite edge.</source>
<translation>Die Länge des Blatts an der Gegenkante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The laps at the two edges stop at DepthSideLaps; else they go through.</source>
<translation>Die Blätter an den beiden Kanten enden bei der Tiefe der Seitenblätter; sonst gehen sie durch.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The insulation's part.</source>
<translation>Das Bauteil der Dämmung.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The hook's height, square to the slope.</source>
<translation>Die Höhe des Hakens, rechtwinklig zur Schräge.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The hole's distance from the reference edge.</source>
<translation>Der Abstand der Bohrung von der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The glue.</source>
<translation>Der Leim.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The front wall's angle to the rafter, in the seat; above 90 for a valley.</source>
<translation>Der Winkel der vorderen Wand zum Sparren, im Auflager; über 90 bei einer Kehle.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The floor's turn about the reference side's normal.</source>
<translation>Die Drehung des Grunds um die Normale der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The floor's depth at the tip, on the reference edge.</source>
<translation>Die Tiefe des Grunds an der Spitze, an der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The floor's depth at the tip, on the opposite edge.</source>
<translation>Die Tiefe des Grunds an der Spitze, an der Gegenkante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The floor's depth at the shoulder, on the reference edge.</source>
<translation>Die Tiefe des Grunds an der Brüstung, an der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The floor's angle at its first corner.</source>
<translation>Der Winkel des Grunds an seiner ersten Ecke.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The first arc's sweep.</source>
<translation>Der Winkel des ersten Bogens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The first arc's radius.</source>
<translation>Der Radius des ersten Bogens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face nearer the reference edge stands; else the cut runs out.</source>
<translation>Die Fläche zur Bezugskante hin bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face nearer the part's start stands; else the cut runs out.</source>
<translation>Die Fläche zum Bauteilanfang hin bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face nearer the part's end stands; else the cut runs out.</source>
<translation>Die Fläche zum Bauteilende hin bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face further from the reference edge stands; else the cut runs out.</source>
<translation>Die Fläche von der Bezugskante weg bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face at the top stands; else the cut runs out.</source>
<translation>Die obere Fläche bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The face at the bottom stands; else the cut runs out.</source>
<translation>Die untere Fläche bleibt stehen; sonst läuft die Bearbeitung aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The end wall's angle in the front face.</source>
<translation>Der Winkel der Endwand in der vorderen Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The end wall's angle in the back face.</source>
<translation>Der Winkel der Endwand in der hinteren Fläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The end wall at the reference edge is shaped to round logs.</source>
<translation>Die Endwand an der Bezugskante ist an Rundholz angepasst.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The end wall at the opposite edge is shaped to round logs.</source>
<translation>Die Endwand an der Gegenkante ist an Rundholz angepasst.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The edge on the outside of the corner.</source>
<translation>Die Kante an der Außenseite der Ecke.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The edge of sides 4 and 1.</source>
<translation>Die Kante der Seiten 4 und 1.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The edge of sides 3 and 4.</source>
<translation>Die Kante der Seiten 3 und 4.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The edge of sides 2 and 3.</source>
<translation>Die Kante der Seiten 2 und 3.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The edge of sides 1 and 2.</source>
<translation>Die Kante der Seiten 1 und 2.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The drill's diameter.</source>
<translation>Der Durchmesser des Bohrers.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The direction in which the hole leans, seen on the reference side.</source>
<translation>Die Richtung, in die sich die Bohrung neigt, auf der Bezugsseite gesehen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of the notch's corner, Width further across.</source>
<translation>Die Tiefe der Kervenecke, um die Breite weiter quer.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of the notch in the reference side.</source>
<translation>Die Tiefe der Ausklinkung in der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of the notch in the opposite side.</source>
<translation>Die Tiefe der Ausklinkung in der Gegenseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of the floor's first corner.</source>
<translation>Die Tiefe der ersten Ecke des Grunds.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of the crest that follows.</source>
<translation>Die Tiefe des folgenden Scheitels.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth of its trough.</source>
<translation>Die Tiefe ihres Tals.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth at which the upper arc meets its mirror image.</source>
<translation>Die Tiefe, in der der obere Bogen sein Spiegelbild trifft.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth at which the first arc's circle runs level.</source>
<translation>Die Tiefe, in der der Kreis des ersten Bogens waagerecht läuft.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth at which the curve begins.</source>
<translation>Die Tiefe, in der die Kurve beginnt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The depth at which it ends.</source>
<translation>Die Tiefe, in der sie endet.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The cut's distance from the reference edge, on the reference side.</source>
<translation>Der Abstand des Schnitts von der Bezugskante, auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The curve's extent along the part.</source>
<translation>Die Ausdehnung der Kurve entlang des Bauteils.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The cramps' length.</source>
<translation>Die Länge der Klammern.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The blade stops at Depth; else it goes through.</source>
<translation>Das Sägeblatt endet bei der Tiefe; sonst geht es durch.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The ball's radius.</source>
<translation>Der Radius der Kugel.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The back wall's angle to the rafter, in the seat; above 90 for a valley.</source>
<translation>Der Winkel der hinteren Wand zum Sparren, im Auflager; über 90 bei einer Kehle.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The axis's distance from the reference edge.</source>
<translation>Der Abstand der Achse von der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The axis's depth below the reference side.</source>
<translation>Die Tiefe der Achse unter der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The arch's rise.</source>
<translation>Der Stich des Bogens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The arch's chord, whose middle is at StartX.</source>
<translation>Die Sehne des Bogens, deren Mitte bei StartX liegt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The Z coordinate.</source>
<translation>Die Koordinate Z.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The Y coordinate.</source>
<translation>Die Koordinate Y.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>The X coordinate.</source>
<translation>Die Koordinate X.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>That point's depth below the reference side.</source>
<translation>Die Tiefe dieses Punkts unter der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>That hole's diameter.</source>
<translation>Der Durchmesser dieses Lochs.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Telex number</source>
<translation>Telexnummer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Telephone number</source>
<translation>Telefonnummer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Technological data</source>
<translation>Technologische Daten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Taper thread count</source>
<translation>Gänge im Anschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Taper length</source>
<translation>Anschnittlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Tail stock</source>
<translation>Reitstock</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Swept path</source>
<translation>Leitbahn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Swept curve</source>
<translation>Ausgetragene Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Sweep angle</source>
<translation>Bogenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Sweep</source>
<translation>Verlauf</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Surface list</source>
<translation>Flächen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Surface form</source>
<translation>Flächenform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Surface element</source>
<translation>Flächenelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Suffix titles</source>
<translation>Titel nach dem Namen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Street number</source>
<translation>Hausnummer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Street</source>
<translation>Straße</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Stepover direction</source>
<translation>Zustellrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Step length</source>
<translation>Stufenlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Steady rest</source>
<translation>Feste Lünette</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Status</source>
<translation>Status</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start wall, reference edge</source>
<translation>Wand am Anfang, Bezugskante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start wall, front</source>
<translation>Wand am Anfang, vorn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start wall, far edge</source>
<translation>Wand am Anfang, Gegenkante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start wall, back</source>
<translation>Wand am Anfang, hinten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start position, Z direction</source>
<translation>Startposition, Z-Richtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start position, X direction</source>
<translation>Startposition, X-Richtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start position position</source>
<translation>Startposition</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Start or end</source>
<translation>Anfang oder Ende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Standard identifier</source>
<translation>Norm</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Spindle stop at bottom</source>
<translation>Spindelhalt am Grund</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Specification id</source>
<translation>Kennung der Spezifikation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Specification description</source>
<translation>Beschreibung der Spezifikation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Specification class</source>
<translation>Klasse der Spezifikation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Spacing tolerance</source>
<translation>Toleranz für Abstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Significant digits</source>
<translation>Gültige Stellen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Sideward direction</source>
<translation>Seitwärtsrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Side relief angle</source>
<translation>Seitenfreiwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Side rake angle</source>
<translation>Seitenspanwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Side cutting edge angle</source>
<translation>Einstellwinkel der Hauptschneide</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Side clearance angle</source>
<translation>Zweiter Seitenfreiwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Sense agreement</source>
<translation>Gleicher Umlaufsinn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Sense</source>
<translation>Richtungssinn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Semi, Z direction</source>
<translation>Halbachse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Semi imag, Z direction</source>
<translation>Imaginäre Halbachse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Semi axis 2</source>
<translation>Halbachse 2</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Semi axis 1</source>
<translation>Halbachse 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Self intersect</source>
<translation>Kreuzt sich selbst</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Security planes</source>
<translation>Sicherheitsebenen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Section</source>
<translation>Bauabschnitt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second radius tolerance</source>
<translation>Toleranz für Zweiter Radius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second offset tolerance</source>
<translation>Toleranz für Zweiter Abstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second feature</source>
<translation>Zweites Formelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second face, Z</source>
<translation>Zweite Fläche, Z</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second face, Y</source>
<translation>Zweite Fläche, Y</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second face, X</source>
<translation>Zweite Fläche, X</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Second corner radius tolerance</source>
<translation>Toleranz für Zweiter Eckenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Scallop height</source>
<translation>Rautiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Same sense</source>
<translation>Gleiche Richtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Row spacing tolerance</source>
<translation>Toleranz für Reihenabstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Row spacing</source>
<translation>Reihenabstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Row layout direction</source>
<translation>Richtung der Reihen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Row index</source>
<translation>Reihe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Rounded edge shape</source>
<translation>Runde Kantenform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Rotational direction</source>
<translation>Drehrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Rotation direction</source>
<translation>Drehrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Root fillet</source>
<translation>Fußrundung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Revolution</source>
<translation>Umdrehung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Return amount</source>
<translation>Rückzugsweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Retract movement forbidden</source>
<translation>Rückzug verboten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Retract distance</source>
<translation>Rückzugsweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Restricted areas</source>
<translation>Sperrbereiche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Restricted area</source>
<translation>Sperrbereich</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Removal direction</source>
<translation>Abtragsrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Release</source>
<translation>Freigabe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Reference to curve</source>
<translation>Verweis auf die Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Reduced size</source>
<translation>Verringertes Maß</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Radius tolerance</source>
<translation>Toleranz für Radius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Qualifier</source>
<translation>Zusatzangabe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Profile boundary</source>
<translation>Profilbegrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Probing distance</source>
<translation>Antastabstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Probe</source>
<translation>Messtaster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Prefix titles</source>
<translation>Titel vor dem Namen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Postal code</source>
<translation>Postleitzahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Postal box</source>
<translation>Postfach</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 6</source>
<translation>Punkt 6</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 5</source>
<translation>Punkt 5</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 4</source>
<translation>Punkt 4</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 3</source>
<translation>Punkt 3</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 2</source>
<translation>Punkt 2</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Point 1</source>
<translation>Punkt 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plate</source>
<translation>Pfette</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Planing length</source>
<translation>Hobellänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Planes side 4.</source>
<translation>Hobelt Seite 4.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Planes side 3.</source>
<translation>Hobelt Seite 3.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Planes side 2.</source>
<translation>Hobelt Seite 2.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Planes side 1.</source>
<translation>Hobelt Seite 1.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plane side 4</source>
<translation>Seite 4 hobeln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plane side 3</source>
<translation>Seite 3 hobeln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plane side 2</source>
<translation>Seite 2 hobeln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plane side 1</source>
<translation>Seite 1 hobeln</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Plane normal</source>
<translation>Ebenennormale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Pitch diameter</source>
<translation>Flankendurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Pilot length</source>
<translation>Länge des Führungszapfens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Path return angle</source>
<translation>Rücklaufwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Path element</source>
<translation>Pfad</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Partial circular boundary</source>
<translation>Begrenzung als Kreisbogen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Parent curve</source>
<translation>Ausgangskurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Parameter value</source>
<translation>Parameterwert</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Parameter unit</source>
<translation>Parametereinheit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Parameter name</source>
<translation>Parametername</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Parameter index</source>
<translation>Parameterindex</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Owner</source>
<translation>Eigentümer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Overall assembly width</source>
<translation>Gesamtbreite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Overall assembly length</source>
<translation>Gesamtlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Outer edge profile</source>
<translation>Außenkantenprofil</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Outer</source>
<translation>Außen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Otherwise, the height of a capital.</source>
<translation>Andernfalls die Höhe eines Großbuchstabens.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Other functions</source>
<translation>Weitere Funktionen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Oriented spindle stop</source>
<translation>Orientierter Spindelhalt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Open shell element</source>
<translation>Offene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Open boundary</source>
<translation>Offene Begrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Only the reference side is cut; else the opposite side mirrors it.</source>
<translation>Nur die Bezugsseite wird geschnitten; sonst wird sie auf der Gegenseite gespiegelt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>One line, two, or a closed figure.</source>
<translation>Eine Linie, zwei oder eine geschlossene Figur.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Offset distance</source>
<translation>Versatzweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Offset direction</source>
<translation>Versatzrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Of the floor's near corner, square to the face that the slot enters.</source>
<translation>Der nahen Ecke des Grunds, rechtwinklig zur Fläche, in die der Schlitz eintritt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Of the floor's corner below the reference point.</source>
<translation>Der Ecke des Grunds unter dem Bezugspunkt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Of the first wall's top edge, square to the reference edge.</source>
<translation>Der Oberkante der ersten Wand, rechtwinklig zur Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of threads</source>
<translation>Gangzahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of teeth</source>
<translation>Zähnezahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of sides</source>
<translation>Anzahl der Seiten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of rows</source>
<translation>Anzahl der Reihen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of effective teeth</source>
<translation>Wirksame Zähnezahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Number of columns</source>
<translation>Anzahl der Spalten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Nose radius</source>
<translation>Eckenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Nominal diameter</source>
<translation>Nenndurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Minute offset</source>
<translation>Abweichung in Minuten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Minute</source>
<translation>Minute</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Minor diameter</source>
<translation>Kerndurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Minimum cutting diameter</source>
<translation>Kleinster Durchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Minimum axial grooving diameter</source>
<translation>Kleinster Axialstech-Ø</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Milling tolerances</source>
<translation>Frästoleranzen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Middle names</source>
<translation>Weitere Vornamen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Measuring method</source>
<translation>Messverfahren</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Measured square to the reference side.</source>
<translation>Rechtwinklig zur Bezugsseite gemessen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Measured offset</source>
<translation>Gemessene Abweichung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum usable length</source>
<translation>Größte Nutzlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum side cutting depth</source>
<translation>Größte seitliche Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum length</source>
<translation>Größte Länge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum grooving depth</source>
<translation>Größte Stechtiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum end cutting depth</source>
<translation>Größte stirnseitige Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum depth of cut</source>
<translation>Größte Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum cutting depth</source>
<translation>Größte Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Maximum axial grooving diameter</source>
<translation>Größter Axialstech-Ø</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Max wear</source>
<translation>Größter Verschleiß</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Max speed</source>
<translation>Höchste Drehzahl</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Material side</source>
<translation>Materialseite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Material property</source>
<translation>Werkstoffeigenschaft</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Material identifier</source>
<translation>Werkstoffbezeichnung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Master representation</source>
<translation>Maßgebende Darstellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Major diameter</source>
<translation>Außendurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Main workplan</source>
<translation>Hauptarbeitsplan</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Lower limit</source>
<translation>Unteres Abmaß</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Loop vertex</source>
<translation>Eckpunkt der Schleife</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Lift height</source>
<translation>Abhebehöhe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Lift feed</source>
<translation>Vorschub beim Abheben</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Level</source>
<translation>Stufe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Length, reference edge</source>
<translation>Länge, Bezugskante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Length, far edge</source>
<translation>Länge, Gegenkante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Length tolerance</source>
<translation>Toleranz für Länge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Last name</source>
<translation>Nachname</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knurl pattern type</source>
<translation>Art des Rändels</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knurl pattern</source>
<translation>Rändelmuster</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knots V</source>
<translation>Knoten V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knots U</source>
<translation>Knoten U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knot spec</source>
<translation>Art der Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Knot multiplicities</source>
<translation>Vielfachheit der Knoten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Internal location</source>
<translation>Interner Standort</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Internal angle</source>
<translation>Innenwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Instructions</source>
<translation>Anweisungen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Initial value</source>
<translation>Anfangswert</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Included angle</source>
<translation>Eingeschlossener Winkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Implicit tolerance</source>
<translation>Toleranz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Identifier</source>
<translation>Kennung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the front face falls; below zero for a valley.</source>
<translation>Wie die vordere Fläche fällt; unter null bei einer Kehle.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the floor rises across its width.</source>
<translation>Wie der Grund in Querrichtung steigt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the floor falls, away from the reference edge.</source>
<translation>Wie der Grund von der Bezugskante weg fällt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the floor falls along its length.</source>
<translation>Wie der Grund in Längsrichtung fällt.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the cut deepens along its way.</source>
<translation>Wie der Schnitt in seinem Verlauf tiefer wird.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How the back face falls; below zero for a valley.</source>
<translation>Wie die hintere Fläche fällt; unter null bei einer Kehle.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How several lines are set under each other.</source>
<translation>Wie mehrere Zeilen untereinander stehen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How much.</source>
<translation>Wie viel.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How much of the ball is shaped, along its axis.</source>
<translation>Wie viel der Kugel geformt wird, entlang ihrer Achse.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How much further the far wall opens.</source>
<translation>Wie viel weiter sich die Gegenwand öffnet.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the tenon goes into the notched beam.</source>
<translation>Wie weit der Zapfen in den ausgeklinkten Balken greift.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the laps at the two edges reach below the reference side.</source>
<translation>Wie weit die Blätter an den beiden Kanten unter die Bezugsseite reichen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the lap at the reference side goes into the wood.</source>
<translation>Wie weit das Blatt an der Bezugsseite ins Holz geht.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the lap at the reference edge goes into the wood.</source>
<translation>Wie weit das Blatt an der Bezugskante ins Holz geht.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the lap at the opposite side goes into the wood.</source>
<translation>Wie weit das Blatt an der Gegenseite ins Holz geht.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the lap at the opposite edge goes into the wood.</source>
<translation>Wie weit das Blatt an der Gegenkante ins Holz geht.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the curve runs before it is level.</source>
<translation>Wie weit der Bogen läuft, bis er waagerecht ist.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>How far the boss stands out and its seats go in.</source>
<translation>Wie weit der Frosch vorsteht und seine Auflager eingreifen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Hour offset</source>
<translation>Abweichung in Stunden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Hour</source>
<translation>Stunde</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Helix angle</source>
<translation>Drallwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Helical movement on forward</source>
<translation>Helix beim Hineinfahren</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Hand of tool</source>
<translation>Werkzeugrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Hand of cut</source>
<translation>Schneidrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Half the tail's height where the shoulder meets the inside face.</source>
<translation>Die halbe Zinkenhöhe dort, wo die Brüstung auf die Innenfläche trifft.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Glue amount</source>
<translation>Leimmenge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Functional length</source>
<translation>Funktionslänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From wall to wall, square to them; StartX is the middle.</source>
<translation>Von Wand zu Wand, rechtwinklig dazu; StartX ist die Mitte.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From wall to wall, square to them.</source>
<translation>Von Wand zu Wand, rechtwinklig dazu.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the root to the hook, along the slope.</source>
<translation>Vom Ansatz bis zum Haken, entlang der Schräge.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference point, square to the reference side.</source>
<translation>Vom Bezugspunkt, rechtwinklig zur Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference point, along the line.</source>
<translation>Vom Bezugspunkt, entlang der Linie.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference point to where Depth holds, square to the reference edge.</source>
<translation>Vom Bezugspunkt bis dorthin, wo die Tiefe gilt, rechtwinklig zur Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference edge to where the two cuts meet.</source>
<translation>Von der Bezugskante bis dorthin, wo sich die beiden Schnitte treffen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference edge to the line where the two faces meet.</source>
<translation>Von der Bezugskante zur Linie, in der sich die beiden Flächen treffen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the reference edge to a point that both faces pass through.</source>
<translation>Von der Bezugskante zu einem Punkt, durch den beide Flächen gehen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the inside corner to the rounded boss and its seats.</source>
<translation>Von der Innenecke zum Frosch und seinen Auflagern.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the first wall to the floor's far corner, square to that wall.</source>
<translation>Von der ersten Wand zur entfernten Ecke des Grunds, rechtwinklig zu dieser Wand.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the first line to the second, in the direction of InteriorAngle.</source>
<translation>Von der ersten Linie zur zweiten, in Richtung des Eckwinkels.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From the ball's pole, at StartX, to where the shaping begins.</source>
<translation>Vom Pol der Kugel bei StartX bis zum Beginn der Form.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From StartX to an arc's centre, on the reference side and away from its wall.</source>
<translation>Von StartX zum Mittelpunkt eines Bogens, auf der Bezugsseite und von seiner Wand weg.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From StartDepth up to the upper face, at the inside face.</source>
<translation>Von der Starttiefe hinauf zur oberen Fläche, an der Innenfläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>From StartDepth down to the lower face, at the shoulder.</source>
<translation>Von der Starttiefe hinab zur unteren Fläche, an der Brüstung.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Forward direction</source>
<translation>Vorwärtsrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>For a corner, or for a wall that meets another.</source>
<translation>Für eine Ecke oder für eine Wand, die auf eine andere trifft.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Follow rest</source>
<translation>Mitlaufende Lünette</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Floor radius tolerance</source>
<translation>Toleranz für Bodenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Flat edge shape</source>
<translation>Gerade Kantenform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Fitting type</source>
<translation>Art der Passung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Fit class</source>
<translation>Toleranzklasse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First radius tolerance</source>
<translation>Toleranz für Erster Radius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First offset tolerance</source>
<translation>Toleranz für Erster Abstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First name</source>
<translation>Vorname</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First feature</source>
<translation>Erstes Formelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First face, Z</source>
<translation>Erste Fläche, Z</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First face, Y</source>
<translation>Erste Fläche, Y</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First face, X</source>
<translation>Erste Fläche, X</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>First corner radius tolerance</source>
<translation>Toleranz für Erster Eckenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Final diameter tolerance</source>
<translation>Toleranz für Enddurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Final diameter</source>
<translation>Enddurchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Feed on retract</source>
<translation>Vorschub beim Rückzug</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Feed direction</source>
<translation>Vorschubrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Feature length</source>
<translation>Länge des Formelements</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>False branch</source>
<translation>Zweig bei falsch</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Facsimile number</source>
<translation>Faxnummer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face limited</source>
<translation>Fläche begrenzt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face geometry</source>
<translation>Flächengeometrie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face element</source>
<translation>Fläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face boundary</source>
<translation>Flächenbegrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 2's normal, which points into the waste: its z on the reference side.</source>
<translation>Die Normale der Fläche 2, die in den Abfall zeigt: ihr z auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 2's normal, which points into the waste: its y on the reference side.</source>
<translation>Die Normale der Fläche 2, die in den Abfall zeigt: ihr y auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 2's normal, which points into the waste: its x on the reference side.</source>
<translation>Die Normale der Fläche 2, die in den Abfall zeigt: ihr x auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 1's normal, which points into the waste: its z on the reference side.</source>
<translation>Die Normale der Fläche 1, die in den Abfall zeigt: ihr z auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 1's normal, which points into the waste: its y on the reference side.</source>
<translation>Die Normale der Fläche 1, die in den Abfall zeigt: ihr y auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Face 1's normal, which points into the waste: its x on the reference side.</source>
<translation>Die Normale der Fläche 1, die in den Abfall zeigt: ihr x auf der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>F dimension</source>
<translation>Maß f</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Extrusion, Z direction</source>
<translation>Extrusionsrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>External document</source>
<translation>Externes Dokument</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Expected value</source>
<translation>Sollwert</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Expected tool life</source>
<translation>Erwartete Standzeit</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Ends square to the side, or to the slope; classic follows from Length and LapDepth alone.</source>
<translation>Endet rechtwinklig zur Seite oder zur Schräge; klassisch ergibt sich allein aus Länge und Blatttiefe.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End wall, reference edge</source>
<translation>Wand am Ende, Bezugskante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End wall, front</source>
<translation>Wand am Ende, vorn</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End wall, far edge</source>
<translation>Wand am Ende, Gegenkante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End wall, back</source>
<translation>Wand am Ende, hinten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End relief angle</source>
<translation>Stirnfreiwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End cutting edge angle</source>
<translation>Einstellwinkel der Nebenschneide</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>End clearance angle</source>
<translation>Zweiter Stirnfreiwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Electronic mail address</source>
<translation>E-Mail-Adresse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Effective length</source>
<translation>Nutzbare Länge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Effective cutting diameter</source>
<translation>Wirksamer Durchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge start</source>
<translation>Kantenanfang</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge radius</source>
<translation>Schneidenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge of sides 4 and 1</source>
<translation>Kante der Seiten 4 und 1</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge of sides 3 and 4</source>
<translation>Kante der Seiten 3 und 4</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge of sides 2 and 3</source>
<translation>Kante der Seiten 2 und 3</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge of sides 1 and 2</source>
<translation>Kante der Seiten 1 und 2</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge list</source>
<translation>Kanten</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge geometry</source>
<translation>Kantengeometrie</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge end</source>
<translation>Kantenende</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Edge element</source>
<translation>Kante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Each letter is turned a quarter, so that the text reads as a column.</source>
<translation>Jeder Buchstabe ist um ein Viertel gedreht, sodass sich der Text als Spalte liest.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Dwell type</source>
<translation>Art des Verweilens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Drill length</source>
<translation>Bohrerlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Downward feed</source>
<translation>Zustellvorschub</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Documentation</source>
<translation>Dokumentation</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Distance tolerance</source>
<translation>Toleranz für Abstand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Diametral pitch</source>
<translation>Durchmesserteilung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Diameters</source>
<translation>Durchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Diameter tolerance</source>
<translation>Toleranz für Durchmesser</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Diameter at placement</source>
<translation>Durchmesser am Ursprung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Descriptive string</source>
<translation>Beschreibung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Depth, reference edge</source>
<translation>Tiefe, Bezugskante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Depth, far edge</source>
<translation>Tiefe, Gegenkante</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Depth tolerance</source>
<translation>Toleranz für Tiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Delivery date</source>
<translation>Liefertermin</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Degree V</source>
<translation>Grad V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Degree U</source>
<translation>Grad U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Date component</source>
<translation>Datum</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting width</source>
<translation>Schnittbreite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting thickness</source>
<translation>Schnittdicke</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting length</source>
<translation>Schnittlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting edges</source>
<translation>Schneiden</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting edge length</source>
<translation>Schneidenlänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting edge</source>
<translation>Schneide</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting depth</source>
<translation>Schnitttiefe</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutting angle</source>
<translation>Spanwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cutter width</source>
<translation>Fräserbreite</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cut in direction</source>
<translation>Einstechrichtung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cut in amount function</source>
<translation>Art der Zustellung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Curve form</source>
<translation>Kurvenform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cross bar width tolerance</source>
<translation>Toleranz für Breite des Querbalkens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cross bar width</source>
<translation>Breite des Querbalkens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cross bar depth tolerance</source>
<translation>Toleranz für Tiefe des Querbalkens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cross bar depth</source>
<translation>Tiefe des Querbalkens</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Crest</source>
<translation>Gewindespitze</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Country</source>
<translation>Land</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Countersink radius</source>
<translation>Senkerradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner transitions</source>
<translation>Eckenübergänge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner radius tolerance</source>
<translation>Toleranz für Eckenradius</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner radius center vertical</source>
<translation>Eckenmitte, axial</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner radius center horizontal</source>
<translation>Eckenmitte, radial</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner identity</source>
<translation>Eckenkennung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner chamfer width</source>
<translation>Breite der Eckenfase</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner chamfer length</source>
<translation>Länge der Eckenfase</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Corner chamfer angle</source>
<translation>Winkel der Eckenfase</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Coordinate space dimension</source>
<translation>Dimension des Raums</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Coolant type</source>
<translation>Art der Kühlung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Coolant through tool</source>
<translation>Innenkühlung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Coolant pressure</source>
<translation>Kühlmitteldruck</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Control points list</source>
<translation>Kontrollpunkte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Control points V</source>
<translation>Kontrollpunkte V</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Control points U</source>
<translation>Kontrollpunkte U</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Context type</source>
<translation>Kontextart</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Context of items</source>
<translation>Kontext der Einträge</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Context identifier</source>
<translation>Kontextkennung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Contact type</source>
<translation>Art des Eingriffs</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Constraint</source>
<translation>Einschränkung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Computed offset</source>
<translation>Berechnete Verschiebung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Compensation chuck</source>
<translation>Ausgleichsfutter</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Column index</source>
<translation>Spalte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Closed shell element</source>
<translation>Geschlossene Schale</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Closed curve</source>
<translation>Geschlossene Kurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Closed boundary</source>
<translation>Geschlossene Begrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Class id</source>
<translation>Klassenkennung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Clamping positions</source>
<translation>Spannpunkte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Clamping points</source>
<translation>Spannpunkte</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Circle diameter tolerance</source>
<translation>Toleranz für Teilkreis-Ø</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Chordal tolerance</source>
<translation>Sehnentoleranz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Chip removal</source>
<translation>Späneabfuhr</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Cfs faces</source>
<translation>Flächen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Bounds</source>
<translation>Ränder</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Boundary</source>
<translation>Begrenzung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Bound</source>
<translation>Rand</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the walls' top edges and the reference edge.</source>
<translation>Zwischen den Oberkanten der Wände und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the walls and the reference side.</source>
<translation>Zwischen den Wänden und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the tip and the edge that RefPosition names: the angle of the corner.</source>
<translation>Zwischen der Spitze und der Kante an der Außenseite der Ecke: der Winkel der Ecke.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the slot and the face that it enters, towards the reference edge.</source>
<translation>Zwischen dem Schlitz und der Fläche, in die er eintritt, zur Bezugskante hin.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the sloping faces and the reference side.</source>
<translation>Zwischen den schrägen Flächen und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the shoulder and the reference edge.</source>
<translation>Zwischen der Brüstung und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the second face and the reference side, the same way round.</source>
<translation>Zwischen der zweiten Fläche und der Bezugsseite, im selben Drehsinn.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the seat and the reference side.</source>
<translation>Zwischen dem Auflager und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the notch's corner line and the reference edge.</source>
<translation>Zwischen der Ecklinie der Kerve und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the mouth and the first wall.</source>
<translation>Zwischen der Öffnung und der ersten Wand.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the line and the way back to the part's start.</source>
<translation>Zwischen der Linie und der Richtung zum Bauteilanfang.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the hole's axis and the reference side.</source>
<translation>Zwischen der Bohrungsachse und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the front cut's face and the reference side.</source>
<translation>Zwischen der Fläche des vorderen Schnitts und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the front cut's edge and the reference edge.</source>
<translation>Zwischen der Kante des vorderen Schnitts und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor's start and end edges, square to them.</source>
<translation>Zwischen Anfangs- und Endkante des Grunds, rechtwinklig dazu.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor's front and back edges, square to them.</source>
<translation>Zwischen Vorder- und Hinterkante des Grunds, rechtwinklig dazu.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor and the start wall; above 90 the pocket flares.</source>
<translation>Zwischen dem Grund und der Wand (Anfang); über 90 weitet sich die Tasche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor and the front wall; above 90 the pocket flares.</source>
<translation>Zwischen dem Grund und der Wand (vorn); über 90 weitet sich die Tasche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor and the end wall; above 90 the pocket flares.</source>
<translation>Zwischen dem Grund und der Wand (Ende); über 90 weitet sich die Tasche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor and the back wall; above 90 the pocket flares.</source>
<translation>Zwischen dem Grund und der Wand (hinten); über 90 weitet sich die Tasche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the floor and a parallel to the first wall, at the far corner.</source>
<translation>Zwischen dem Grund und einer Parallelen zur ersten Wand, an der entfernten Ecke.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the first line and the way to the second.</source>
<translation>Zwischen der ersten Linie und der Richtung zur zweiten.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the first face, the seat, and the reference side.</source>
<translation>Zwischen der ersten Fläche, dem Auflager, und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the cut's top edge and its start, in the cut face.</source>
<translation>Zwischen der Oberkante des Schnitts und seinem Anfang, in der Schnittfläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the cut's top edge and its end, in the cut face.</source>
<translation>Zwischen der Oberkante des Schnitts und seinem Ende, in der Schnittfläche.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the cut's edge and the reference edge.</source>
<translation>Zwischen der Schnittkante und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the cut face and the reference side.</source>
<translation>Zwischen der Schnittfläche und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the blade and the reference side, on the left.</source>
<translation>Zwischen dem Sägeblatt und der Bezugsseite, links.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the baseline and the reference edge.</source>
<translation>Zwischen der Grundlinie und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the back cut's face and the reference side.</source>
<translation>Zwischen der Fläche des hinteren Schnitts und der Bezugsseite.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Between the back cut's edge and the reference edge.</source>
<translation>Zwischen der Kante des hinteren Schnitts und der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Basis surface</source>
<translation>Grundfläche</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Basis curve</source>
<translation>Grundkurve</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Base feature</source>
<translation>Grundelement</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Back rake angle</source>
<translation>Rückspanwinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Back path feed</source>
<translation>Vorschub auf dem Rückweg</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Back path direction</source>
<translation>Richtung des Rückwegs</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Axis position, Z direction</source>
<translation>Richtung der Achse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Axis position position</source>
<translation>Position der Achse</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Axis list</source>
<translation>Achsen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Axis clamping</source>
<translation>Achsklemmung</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Assembly number</source>
<translation>Montagenummer</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Architect</source>
<translation>Architekt</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Applied surfaces</source>
<translation>Betroffene Flächen</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Applied shape</source>
<translation>Trägerform</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Angular offset</source>
<translation>Winkelversatz</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Angle to plane</source>
<translation>Winkel zur Ebene</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Angle increment</source>
<translation>Teilungswinkel</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>Along the cut's top edge.</source>
<translation>Entlang der Oberkante des Schnitts.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A wall stands at the reference point; else the notch runs out.</source>
<translation>Am Bezugspunkt steht eine Wand; sonst läuft die Kerve aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A wall stands Width further across; else the notch runs out.</source>
<translation>Um die Breite weiter quer steht eine Wand; sonst läuft die Kerve aus.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A tenon stands in the middle of the foot.</source>
<translation>In der Mitte des Strebenfußes steht ein Zapfen.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A point of the swept path.</source>
<translation>Ein Punkt der Leitbahn.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A point of the projected curve.</source>
<translation>Ein Punkt der projizierten Kurve.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A point of the profile.</source>
<translation>Ein Punkt des Profils.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A point of the outline.</source>
<translation>Ein Punkt des Umrisses.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A mortise lies in the middle of the notch.</source>
<translation>In der Mitte der Ausklinkung liegt ein Zapfenloch.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A limited notch's width.</source>
<translation>Die Breite einer begrenzten Ausklinkung.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A limited notch's distance from the reference edge.</source>
<translation>Der Abstand einer begrenzten Ausklinkung von der Bezugskante.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A hole for a tie rod goes through the joint.</source>
<translation>Durch die Verbindung geht ein Loch für eine Zugstange.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A hole for a peg goes through the middle.</source>
<translation>Durch die Mitte geht ein Loch für einen Holznagel.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A european tail has leaning walls at its faces.</source>
<translation>Ein europäischer Zinken hat an seinen Flächen geneigte Wände.</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A dimension on lf</source>
<translation>Maß a zu lf</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>A dimension on f</source>
<translation>Maß a zu f</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>a {}</source>
<translation>{}</translation>
</message>
<message>
<location filename="../../model/naming.py"/>
<source>{} and {} more</source>
<translation>{} und {} weitere</translation>
</message>
</context>
</TS>