# Places that are no country, capital or continent, and that `countryinfo` does not list under these names.
# The lists are a model's reading of the names, and serve only to find relations for a place.

# Parts of a country whose provinces do not matter here.
within:
  Austria: [Vienna Basin, Carinthia, Styria, Tyrol]
  Ecuador: [Guayaquil]
  France: [Corsica, Provence]
  Germany: [Bavaria, Rhineland]
  Greece:
    [Aegean, Attica, Cephalonia, Corfu, Corinth, Crete, Cyclades, Dodecanese, Epirus, Euboea, Heraklion, Ionian Islands, Kefalonia,
     Lefkada, Lesbos, Patras, Peloponnese, Rhodes, Santorini, Thessaly, Volos, Zakynthos]
  Indonesia: [Flores, Java, Lombok, Sulawesi]
  Italy:
    [Apennines, Apulia, Bologna, Campi Flegrei, Catania, Etna, Florence, Friuli, Irpinia, Ischia, "L'Aquila", Lombardy, Messina,
     Milan, Naples, Palermo, Piedmont, Sardinia, Sicily, Tuscany, Venice]
  Japan: [Honshu, Kanto, Kobe, Kyushu, Shikoku, Tohoku]
  New Zealand: [Auckland, Canterbury, Christchurch, North Island, South Island]
  Philippines: [Luzon, Mindanao]
  Romania: [Banat, Transylvania, Wallachia]
  Russia: [Baikal, Kamchatka, Kuril Islands, Siberia]
  Spain: [Andalusia, Canary Islands, Catalonia]
  Turkey: [Anatolia, Marmara]

# Regions, with the countries and provinces in each.
made of:
  Western United States:
    [Arizona, California, Colorado, Idaho, Montana, Nevada, New Mexico, Oregon, Utah, Washington, Wyoming]
  Western US: [Western United States]
  Central United States:
    [Arkansas, Illinois, Indiana, Iowa, Kansas, Kentucky, Mississippi, Missouri, Nebraska, Oklahoma, Tennessee, Texas]
  Eastern North America:
    [Alabama, Arkansas, Connecticut, Delaware, Illinois, Indiana, Kentucky, Maine, Maryland, Massachusetts, Michigan,
     Mississippi, Missouri, New Brunswick, New Hampshire, New Jersey, New York, North Carolina, Nova Scotia, Ohio, Ontario,
     Pennsylvania, Quebec, Rhode Island, South Carolina, Tennessee, Vermont, Virginia, West Virginia]
  Himalaya: [Bhutan, India, Nepal, Pakistan]
  Korea: [North Korea, South Korea]
  Balkans:
    [Albania, Bosnia and Herzegovina, Bulgaria, Croatia, Greece, Montenegro, North Macedonia, Romania, Serbia, Slovenia]
  North America: [Canada, Mexico, United States]
  Alps: [Austria, France, Germany, Italy, Slovenia, Switzerland]
  Caucasus: [Armenia, Azerbaijan, Georgia]
  Iberia: [Portugal, Spain]
  Pyrenees: [Andorra, France, Spain]
  Scandinavia: [Denmark, Norway, Sweden]
  Sumatra: [Aceh, Bengkulu, Jambi, Lampung, Riau, Sumatera Barat, Sumatera Selatan, Sumatera Utara]
  Los Angeles: [California]
  San Francisco: [California]
  Cascadia: [British Columbia, Oregon, Washington]
