# Regions that sources name, but that are no country, province or continent: the countries and states in each.
# The lists are a model's reading of the names, and serve only to find relations for a place.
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
