"""What frames call their fields, in English, German and French."""

import re
import unicodedata

from kerfline.model.header.fields import FRENCH
from kerfline.model.sheet.title_block.mapping import VALUES

# Names are compared without case, accents, spaces and punctuation.
_NAMES = {
    "ID10000": "supplier vendor lieferant",
    "ID10001": """legalowner legalowner1 owner company companyname organization organisation firma
        unternehmen hersteller eigentumer societe entreprise proprietaire""",
    "ID10002": "filename file datei dateiname fichier nomdufichier",
    "ID12000": """drawingnumber drawingno drawingnr dwgno dwgnumber dn number identificationnumber
        documentnumber docno zeichnungsnummer zeichnungsnr zeichnnr zngnr dokumentnummer numerodeplan
        nodeplan ndeplan numeroplan numerodedessin numero""",
    "ID12001": """title title1 drawingtitle drawingtitle1 drawingname titel benennung benennung1
        bezeichnung titre designation""",
    "ID12002": """subtitle title2 drawingtitle2 supplementarytitle supplementarytitle1 si1 untertitel
        zusatztitel benennung2 soustitre""",
    "ID12003": "title3 drawingtitle3 supplementarytitle2 si2 benennung3",
    "ID12004": "title4 si4 benennung4",
    "ID12006": "scale sc massstab mastab echelle",
    "ID12007": "unit units einheit masseinheit unite",
    "ID12008": """date creationdate created drawndate designdate datum erstelldatum erstelltam
        bearbdatum datedecreation""",
    "ID12009": """author authorname creator createdby designer designedby designedbyname drawn drawnby
        ersteller erstelltvon erstelltdurch bearbeiter bearb bearbname gezeichnet gez zeichner auteur
        dessinateur dessinepar creepar""",
    "ID12010": """dateofissue issuedate checkdate checkeddate approveddate approvaldate ausgabedatum
        freigabedatum prufdatum geprdatum datededition datedeverification""",
    "ID12011": """approver approvedby approvalperson supervisorname checkedby checker checked prufer
        gepruft gepr geprname gepruftvon genehmigtvon freigegebenvon verificateur verifiepar approuvepar""",
    "ID12100": "revision rev revisionindex revno edition anderungsindex index zustand zust indice",
    "ID12102": "revisionnote anderung anderungstext modification",
    "ID12103": "revdate anderungsdatum",
    "ID13000": "partnumber partno pn articleno articlenumber artikelnummer artikelnr sachnummer teilenummer",
    "ID13001": "partname itemref catalognumber cataloguenumber bestellnummer reference",
    "ID13002": "description beschreibung",
    "ID13003": "replaces ersatzfur ersfur remplace",
    "ID21000": "customer client kunde auftraggeber",
    "ID21001": "customernumber kundennummer",
    "ID21006": "costcentre costcenter kostenstelle",
    "sheet": "sheetno sheetnumber sh page blatt blattnummer blattnr feuille folio",
    "sheet-count": "sheets numberofsheets totalsheets pagecount blatter blattanzahl nombredefeuilles",
    "paper": "size si papersize sheetsize format blattformat blattgrosse papierformat",
    "language": "lang languagecode sprache langue",
    "type": "documenttype doctype freecaddrawing dokumentart dokumentenart typededocument",
}
# KiCad's free lines, whose meaning is up to the frame. Its ISO 7200 sheet has the number in the first.
_FREE_LINES = {"comment1": "ID12000", "comment2": "ID12002", "comment3": "ID12003", "comment4": "ID12004"}


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name.casefold()))


_KNOWN = {
    **{_plain(label): key for key, label in (*FRENCH.items(), *VALUES.items()) if key in VALUES},
    **{_plain(key): key for key in VALUES},
    **{key[2:]: key for key in VALUES if key.startswith("ID")},
    **{name: key for key, names in _NAMES.items() for name in names.split()},
}


def key_captioned(words: str) -> str | None:
    """The key in `VALUES` that a name or a caption means."""
    return _KNOWN.get(_plain(words))


def value_for(name: str, autofill: str = "", caption: str = "") -> str | None:
    """The key in `VALUES` that a field means, by its name, else by its autofill or its cell's caption."""
    # A header has several dates, and the caption tells which the frame wants.
    if _plain(name) in ("date", "datum") and (key := key_captioned(caption)) in ("ID12010", "ID12103"):
        return key
    for words in (name, re.sub(r"^FC[-_]", "", name), autofill, caption):
        if key := key_captioned(words):
            return key
    return None if caption else _FREE_LINES.get(_plain(name))
