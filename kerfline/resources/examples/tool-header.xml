<?xml version="1.0" encoding="UTF-8"?>
<Tool_Data>
  <Admin-Data>
    <DATE Desc_EN="Document creation date" Format="YYYY-MM-DD">2025-03-18</DATE>
  </Admin-Data>
  <Tool>
    <Main-Data>
      <ID10000 Desc_EN="Supplier">Example Tool Supply</ID10000>
      <ID10001 Desc_EN="Manufacturer">Example Tool Works</ID10001>
      <ID10002 Desc_EN="Drawing file">TA-063-0417.dxf</ID10002>
      <Drawing-Data>
        <ID12000 Desc_EN="Manufacturer's drawing number">TA-063-0417</ID12000>
        <ID12001 multilang="true" Desc_EN="Drawing description 1">
          <Text lang="en">Face mill assembly Ø63</Text>
          <Text lang="de">Planfräser komplett Ø63</Text>
        </ID12001>
        <ID12002 multilang="true" Desc_EN="Drawing description 2">
          <Text lang="en">45°, 5 inserts, HSK-A63</Text>
          <Text lang="de">45°, 5 Schneiden, HSK-A63</Text>
        </ID12002>
        <ID12003 multilang="true" Desc_EN="Drawing description 3">
          <Text lang="en">Gauge length 90 mm</Text>
          <Text lang="de">Einstelllänge 90 mm</Text>
        </ID12003>
        <ID12004 multilang="true" Desc_EN="Drawing description 4">
          <Text lang="en">Through coolant, max. 12 000 rpm</Text>
          <Text lang="de">Innenkühlung, max. 12 000 1/min</Text>
        </ID12004>
        <ID12005 Desc_EN="Drawing format">A3</ID12005>
        <ID12006 Desc_EN="Scale">1:1</ID12006>
        <ID12007 Desc_EN="Drawing unit base">mm</ID12007>
        <ID12008 Desc_EN="Drawing design date" Format="YYYY-MM-DD">2024-11-04</ID12008>
        <ID12009 Desc_EN="Drawing designer name">Tool design</ID12009>
        <ID12010 Desc_EN="Drawing approved date" Format="YYYY-MM-DD">2024-11-08</ID12010>
        <ID12011 Desc_EN="Drawing approver name">Tool room</ID12011>
        <Revision-Data>
          <ID12100 Desc_EN="Revision number">2</ID12100>
          <ID12101 Desc_EN="Revision change number">ECN-0291</ID12101>
          <ID12102 multilang="true" Desc_EN="Revision change description">
            <Text lang="en">Arbor shortened by 10 mm to clear the fixture; coolant screw added</Text>
            <Text lang="de">Aufnahme wegen der Vorrichtung um 10 mm gekürzt; Kühlmittelschraube ergänzt</Text>
          </ID12102>
          <ID12103 Desc_EN="Revision date" Format="YYYY-MM-DD">2025-03-17</ID12103>
          <ID12104 Desc_EN="Revision designer name">Tool design</ID12104>
        </Revision-Data>
      </Drawing-Data>
      <Item-Data>
        <ID13000 Desc_EN="Item ID">00417063</ID13000>
        <ID13001 Desc_EN="Item name">FM45-063-Z5-HSK63</ID13001>
        <ID13002 Desc_EN="Item description">Face mill on arbor, balanced and preset</ID13002>
        <ID13003 Desc_EN="Item replacement for">00416063</ID13003>
      </Item-Data>
    </Main-Data>
    <Customer-Block>
      <Customer-Data>
        <ID21000 Desc_EN="Customer name">Example Pump Works</ID21000>
        <ID21001 Desc_EN="Customer ID">004210</ID21001>
        <ID21002 Desc_EN="Customer item ID">T-0112</ID21002>
        <ID21003 Desc_EN="Customer drawing number">WZ-0112-02</ID21003>
        <ID21004 multilang="true" Desc_EN="Customer workpiece description">
          <Text lang="en">Pump housing</Text>
          <Text lang="de">Pumpengehäuse</Text>
        </ID21004>
        <ID21005 Desc_EN="Customer workpiece number">PH-200-11</ID21005>
        <ID21006 Desc_EN="Customer cost centre">4410</ID21006>
        <ID21007 Desc_EN="Customer supplier number">70315</ID21007>
        <ID21008 Desc_EN="Customer country">Germany</ID21008>
      </Customer-Data>
      <Process-Data>
        <ID22000 multilang="true" Desc_EN="Process description">
          <Text lang="en">Face the cover flange</Text>
          <Text lang="de">Deckelflansch planfräsen</Text>
        </ID22000>
        <ID22001 Desc_EN="Process number">OP20</ID22001>
        <ID22002 multilang="true" Desc_EN="Process station name">
          <Text lang="en">Machining centre 3</Text>
          <Text lang="de">Bearbeitungszentrum 3</Text>
        </ID22002>
        <ID22003 Desc_EN="Process station number">03</ID22003>
        <ID22004 Desc_EN="Machine tool number">MC-0503</ID22004>
        <ID22005 Desc_EN="Workpiece material">EN-GJL-250</ID22005>
      </Process-Data>
    </Customer-Block>
    <Sparepart-Data>
      <BOM>
        <ID31000 Desc_EN="BOM item position">1</ID31000>
        <ID31001 Desc_EN="BOM item pieces">1</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Shell mill arbor</Text>
          <Text lang="de">Aufsteckfräsdorn</Text>
        </ID31002>
        <ID31003 Desc_EN="BOM item material">16MnCr5</ID31003>
        <ID31004 Desc_EN="BOM item name">SA-HSK63-22-050</ID31004>
        <ID31006 Desc_EN="BOM item size description">HSK-A63, Ø22 × 50</ID31006>
        <ID31008 Desc_EN="BOM item attribute">B</ID31008>
        <ID31009 Desc_EN="BOM item included">F</ID31009>
        <ID31011 Desc_EN="BOM item ID">00310522</ID31011>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">2</ID31000>
        <ID31001 Desc_EN="BOM item pieces">1</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Face mill body</Text>
          <Text lang="de">Planfräserkörper</Text>
        </ID31002>
        <ID31003 Desc_EN="BOM item material">42CrMo4</ID31003>
        <ID31004 Desc_EN="BOM item name">FM45-063-Z5</ID31004>
        <ID31006 Desc_EN="BOM item size description">Ø63 × 40</ID31006>
        <ID31008 Desc_EN="BOM item attribute">B</ID31008>
        <ID31009 Desc_EN="BOM item included">F</ID31009>
        <ID31011 Desc_EN="BOM item ID">00220635</ID31011>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">3</ID31000>
        <ID31001 Desc_EN="BOM item pieces">5</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Indexable insert</Text>
          <Text lang="de">Wendeschneidplatte</Text>
        </ID31002>
        <ID31003 Desc_EN="BOM item material">Coated carbide, K20</ID31003>
        <ID31004 Desc_EN="BOM item name">SEHT 1204 AFSN</ID31004>
        <ID31006 Desc_EN="BOM item size description">12.7 × 4.76</ID31006>
        <ID31007 Desc_EN="BOM item kind">W</ID31007>
        <ID31008 Desc_EN="BOM item attribute">I</ID31008>
        <ID31009 Desc_EN="BOM item included">F</ID31009>
        <ID31011 Desc_EN="BOM item ID">00981204</ID31011>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">4</ID31000>
        <ID31001 Desc_EN="BOM item pieces">5</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Insert screw</Text>
          <Text lang="de">Klemmschraube</Text>
        </ID31002>
        <ID31004 Desc_EN="BOM item name">IS-M4.5-T20</ID31004>
        <ID31007 Desc_EN="BOM item kind">W</ID31007>
        <ID31008 Desc_EN="BOM item attribute">S</ID31008>
        <ID31009 Desc_EN="BOM item included">R</ID31009>
        <ID31011 Desc_EN="BOM item ID">00704511</ID31011>
        <ID31012 Desc_EN="BOM item note">Tighten to 5 Nm</ID31012>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">5</ID31000>
        <ID31001 Desc_EN="BOM item pieces">1</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Coolant screw</Text>
          <Text lang="de">Kühlmittelschraube</Text>
        </ID31002>
        <ID31004 Desc_EN="BOM item name">CS-M10-25</ID31004>
        <ID31008 Desc_EN="BOM item attribute">S</ID31008>
        <ID31009 Desc_EN="BOM item included">R</ID31009>
        <ID31011 Desc_EN="BOM item ID">00701025</ID31011>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">6</ID31000>
        <ID31001 Desc_EN="BOM item pieces">1</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Coolant tube</Text>
          <Text lang="de">Kühlmittelrohr</Text>
        </ID31002>
        <ID31004 Desc_EN="BOM item name">CT-HSK63</ID31004>
        <ID31008 Desc_EN="BOM item attribute">S</ID31008>
        <ID31009 Desc_EN="BOM item included">R</ID31009>
        <ID31011 Desc_EN="BOM item ID">00706318</ID31011>
      </BOM>
      <BOM>
        <ID31000 Desc_EN="BOM item position">7</ID31000>
        <ID31001 Desc_EN="BOM item pieces">1</ID31001>
        <ID31002 multilang="true" Desc_EN="BOM item description">
          <Text lang="en">Torque screwdriver</Text>
          <Text lang="de">Drehmomentschraubendreher</Text>
        </ID31002>
        <ID31004 Desc_EN="BOM item name">TD-T20-5</ID31004>
        <ID31008 Desc_EN="BOM item attribute">A</ID31008>
        <ID31009 Desc_EN="BOM item included">O</ID31009>
        <ID31011 Desc_EN="BOM item ID">00802005</ID31011>
      </BOM>
    </Sparepart-Data>
  </Tool>
</Tool_Data>
