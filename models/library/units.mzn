% The library of units. Every model has it, with or without `include "units.mzn";`.
%
% Each unit is defined by the next smaller usual one, because downcasts follow these edges. Its name
% is the one that reports use. Two annotations say the rest:
%
%   also("km kilometer")   its other spellings
%   offset(273.15)         its zero lies this many of its own steps above the zero of its definition
%
% A symbol that is more likely a slip of the shift key than meant (Mm, Ms, Mg, mWh) is left out, so
% that it is reported. Units are found without parsing the file: keep `unit` at the start of a line.

% ---- Numbers ----

unit type dimensionless = 1;
unit dimensionless: percent = (1/100)@(1) :: also("pct percentage");
unit dimensionless: ppm = 1e-6@(1);

% ---- Space ----

unit type distance :: also("length");
unit distance: picometre :: also("pm picometres picometer picometers");
unit distance: nanometre = 1000@picometre :: also("nm nanometres nanometer nanometers");
unit distance: micrometre = 1000@nanometre
  :: also("µm μm um micron microns micrometres micrometer micrometers");
unit distance: millimetre = 1000@micrometre :: also("mm millimetres millimeter millimeters");
unit distance: centimetre = 10@millimetre :: also("cm centimetres centimeter centimeters");
unit distance: decimetre = 10@centimetre :: also("dm decimetres decimeter decimeters");
unit distance: metre = 100@centimetre :: also("m metres meter meters");
unit distance: hectometre = 100@metre :: also("hm hectometres hectometer hectometers");
unit distance: kilometre = 1000@metre :: also("km kms kilometres kilometer kilometers");
unit distance: inch = 2.54@centimetre :: also("inches");
unit distance: foot = 12@inch :: also("ft feet");
unit distance: yard = 3@foot :: also("yd yards");
unit distance: mile = 1760@yard :: also("mi miles");
unit distance: nautical_mile = 1852@metre :: also("nmi nautical_miles");

unit type area = distance^2;
unit area: hectare = 10000@(metre^2) :: also("ha hectares");
unit area: acre = 4840@(yard^2) :: also("acres");

unit type volume = distance^3;
unit volume: microlitre = 1@(millimetre^3)
  :: also("µL μL uL µl μl ul microlitres microliter microliters");
unit volume: millilitre = 1000@microlitre :: also("mL ml cc millilitres milliliter milliliters");
unit volume: centilitre = 10@millilitre :: also("cL cl centilitres centiliter centiliters");
unit volume: decilitre = 10@centilitre :: also("dL dl decilitres deciliter deciliters");
unit volume: litre = 1000@millilitre :: also("L l litres liter liters");
unit volume: hectolitre = 100@litre :: also("hL hl hectolitres hectoliter hectoliters");
unit volume: kilolitre = 1000@litre :: also("kL kl kilolitres kiloliter kiloliters");
unit volume: megalitre = 1000@kilolitre :: also("megalitres megaliter megaliters");
% Without `us_`, these are the imperial measures.
unit volume: fluid_ounce = 28.4130625@millilitre :: also("fl_oz fluid_ounces");
unit volume: pint = 20@fluid_ounce :: also("pints");
unit volume: quart = 2@pint :: also("quarts");
unit volume: gallon = 4@quart :: also("imperial_gallon gallons");
unit volume: us_fluid_ounce = 29.5735295625@millilitre :: also("us_fluid_ounces");
unit volume: us_pint = 16@us_fluid_ounce :: also("us_pints");
unit volume: us_quart = 2@us_pint :: also("us_quarts");
unit volume: us_gallon = 4@us_quart :: also("us_gallons");
unit volume: oil_barrel = 42@us_gallon :: also("bbl oil_barrels");

unit type angle;
unit angle: arcsecond :: also("arcsec arcseconds");
unit angle: arcminute = 60@arcsecond :: also("arcmin arcminutes");
unit angle: degree = 60@arcminute :: also("° deg degrees");
unit angle: radian = (180/pi)@degree :: also("rad radians");
unit angle: revolution = 360@degree :: also("rev revolutions");

unit type solid_angle;
unit solid_angle: steradian :: also("sr steradians");

% ---- Time and motion ----

unit type time :: also("duration");
unit time: picosecond :: also("ps picoseconds");
unit time: nanosecond = 1000@picosecond :: also("ns nanoseconds");
unit time: microsecond = 1000@nanosecond :: also("µs μs us microseconds");
unit time: millisecond = 1000@microsecond :: also("ms msec milliseconds");
unit time: second = 1000@millisecond :: also("s sec secs seconds");
unit time: minute = 60@second :: also("min mins minutes");
unit time: hour = 60@minute :: also("h hr hrs hours");
unit time: day = 24@hour :: also("days");
unit time: week = 7@day :: also("wk weeks");
% A month has no fixed number of days, so it is a basic unit.
unit time: month :: also("months");
unit time: year = 12@month :: also("yr yrs years");

unit type frequency = time^-1;
unit frequency: hertz = 1@(second^-1) :: also("Hz");
unit frequency: kilohertz = 1000@hertz :: also("kHz");
unit frequency: megahertz = 1000@kilohertz :: also("MHz");
unit frequency: gigahertz = 1000@megahertz :: also("GHz");
unit frequency: terahertz = 1000@gigahertz :: also("THz");

unit type velocity = distance/time :: also("speed");
unit velocity: kph = kilometre/hour :: also("kmh kmph");
unit velocity: mph = mile/hour;
unit velocity: knot = nautical_mile/hour :: also("knots");

unit type acceleration = velocity/time;
unit acceleration: standard_gravity = 9.80665@(metre/second^2);

unit type angular_velocity = angle/time;
unit angular_velocity: rpm = revolution/minute;

% ---- Mechanics ----

unit type mass;
unit mass: nanogram :: also("ng nanograms");
unit mass: microgram = 1000@nanogram :: also("µg μg ug micrograms");
unit mass: milligram = 1000@microgram :: also("mg milligrams");
unit mass: gram = 1000@milligram :: also("g gramme grammes grams");
unit mass: kilogram = 1000@gram :: also("kg kgs kilo kilos kilograms");
unit mass: tonne = 1000@kilogram :: also("t metric_ton metric_tons tonnes");
unit mass: kilotonne = 1000@tonne :: also("kt kilotonnes");
unit mass: megatonne = 1000@kilotonne :: also("Mt megatonnes");
unit mass: ounce = 28.349523125@gram :: also("oz ounces");
unit mass: pound = 16@ounce :: also("lb lbs pounds");
unit mass: stone = 14@pound :: also("stones");
unit mass: short_ton = 2000@pound :: also("short_tons");
unit mass: long_ton = 2240@pound :: also("long_tons");

unit type density = mass/volume;

unit type force = mass*acceleration;
unit force: millinewton = 0.001@(kilogram*metre/second^2) :: also("mN millinewtons");
unit force: newton = 1000@millinewton :: also("N newtons");
unit force: kilonewton = 1000@newton :: also("kN kilonewtons");
unit force: meganewton = 1000@kilonewton :: also("MN meganewtons");
unit force: pound_force = 4.4482216152605@newton :: also("lbf");

unit type pressure = force/area;
unit pressure: pascal = 1@(newton/metre^2) :: also("Pa pascals");
unit pressure: hectopascal = 100@pascal :: also("hPa mbar millibar hectopascals");
unit pressure: kilopascal = 1000@pascal :: also("kPa kilopascals");
unit pressure: megapascal = 1000@kilopascal :: also("MPa megapascals");
unit pressure: gigapascal = 1000@megapascal :: also("GPa gigapascals");
unit pressure: bar = 100@kilopascal :: also("bars");
unit pressure: atmosphere = 101325@pascal :: also("atm atmospheres");
unit pressure: psi = 1@(pound_force/inch^2);

unit type energy = force*distance;
unit energy: microjoule = 1e-6@(newton*metre) :: also("µJ μJ uJ microjoules");
unit energy: millijoule = 1000@microjoule :: also("mJ millijoules");
unit energy: joule = 1000@millijoule :: also("J joules");
unit energy: kilojoule = 1000@joule :: also("kJ kilojoules");
unit energy: megajoule = 1000@kilojoule :: also("MJ megajoules");
unit energy: gigajoule = 1000@megajoule :: also("GJ gigajoules");
unit energy: terajoule = 1000@gigajoule :: also("TJ terajoules");
unit energy: petajoule = 1000@terajoule :: also("PJ petajoules");
unit energy: watt_hour = 3600@joule :: also("Wh watt_hours");
unit energy: kilowatt_hour = 1000@watt_hour :: also("kWh kilowatt_hours");
unit energy: megawatt_hour = 1000@kilowatt_hour :: also("MWh megawatt_hours");
unit energy: gigawatt_hour = 1000@megawatt_hour :: also("GWh gigawatt_hours");
unit energy: terawatt_hour = 1000@gigawatt_hour :: also("TWh terawatt_hours");
unit energy: calorie = 4.184@joule :: also("cal calories");
unit energy: kilocalorie = 1000@calorie :: also("kcal kilocalories");
unit energy: btu = 1055.05585262@joule :: also("Btu BTU");
unit energy: electronvolt = 1.602176634e-19@joule :: also("eV electronvolts");

unit type power = energy/time;
unit power: microwatt = 1e-6@(joule/second) :: also("µW μW uW microwatts");
unit power: milliwatt = 1000@microwatt :: also("mW milliwatts");
unit power: watt = 1000@milliwatt :: also("W watts");
unit power: kilowatt = 1000@watt :: also("kW kilowatts");
unit power: megawatt = 1000@kilowatt :: also("MW megawatts");
unit power: gigawatt = 1000@megawatt :: also("GW gigawatts");
unit power: terawatt = 1000@gigawatt :: also("TW terawatts");
unit power: horsepower = 550@(foot*pound_force/second) :: also("hp");

% ---- Heat ----

unit type temperature;
unit temperature: millikelvin :: also("mK millikelvins");
unit temperature: kelvin = 1000@millikelvin :: also("K kelvins");
unit temperature: celsius = 1@kelvin :: offset(273.15) :: also("°C ℃ degC Celsius");
unit temperature: fahrenheit = (5/9)@kelvin :: offset(459.67) :: also("°F ℉ degF Fahrenheit");

% ---- Electricity ----

unit type current;
unit current: nanoampere :: also("nA nanoamperes");
unit current: microampere = 1000@nanoampere :: also("µA μA uA microamperes");
unit current: milliampere = 1000@microampere :: also("mA milliamperes");
unit current: ampere = 1000@milliampere :: also("A amp amps amperes");
unit current: kiloampere = 1000@ampere :: also("kA kiloamperes");

unit type charge = current*time;
unit charge: nanocoulomb = 1e-9@(ampere*second) :: also("nC nanocoulombs");
unit charge: microcoulomb = 1000@nanocoulomb :: also("µC μC uC microcoulombs");
unit charge: millicoulomb = 1000@microcoulomb :: also("mC millicoulombs");
unit charge: coulomb = 1000@millicoulomb :: also("C coulombs");
unit charge: milliampere_hour = 3600@millicoulomb :: also("mAh milliampere_hours");
unit charge: ampere_hour = 1000@milliampere_hour :: also("Ah ampere_hours");

unit type voltage = power/current;
unit voltage: microvolt = 1e-6@(watt/ampere) :: also("µV μV uV microvolts");
unit voltage: millivolt = 1000@microvolt :: also("mV millivolts");
unit voltage: volt = 1000@millivolt :: also("V volts");
unit voltage: kilovolt = 1000@volt :: also("kV kilovolts");
unit voltage: megavolt = 1000@kilovolt :: also("MV megavolts");

unit type resistance = voltage/current;
unit resistance: milliohm = 0.001@(volt/ampere) :: also("mΩ mΩ milliohms");
unit resistance: ohm = 1000@milliohm :: also("Ω Ω ohms");
unit resistance: kiloohm = 1000@ohm :: also("kΩ kΩ kohm kilohm kiloohms");
unit resistance: megaohm = 1000@kiloohm :: also("MΩ MΩ Mohm megohm megaohms");

unit type conductance = current/voltage;
unit conductance: microsiemens = 1e-6@(ampere/volt) :: also("µS μS uS");
unit conductance: millisiemens = 1000@microsiemens;
unit conductance: siemens = 1000@millisiemens :: also("S");

unit type capacitance = charge/voltage;
unit capacitance: picofarad = 1e-12@(coulomb/volt) :: also("pF picofarads");
unit capacitance: nanofarad = 1000@picofarad :: also("nF nanofarads");
unit capacitance: microfarad = 1000@nanofarad :: also("µF μF uF microfarads");
unit capacitance: millifarad = 1000@microfarad :: also("mF millifarads");
unit capacitance: farad = 1000@millifarad :: also("F farads");

unit type magnetic_flux = voltage*time;
unit magnetic_flux: milliweber = 0.001@(volt*second) :: also("mWb milliwebers");
unit magnetic_flux: weber = 1000@milliweber :: also("Wb webers");

unit type flux_density = magnetic_flux/area;
unit flux_density: nanotesla = 1e-9@(weber/metre^2) :: also("nT nanoteslas");
unit flux_density: microtesla = 1000@nanotesla :: also("µT μT uT microteslas");
unit flux_density: millitesla = 1000@microtesla :: also("mT milliteslas");
unit flux_density: tesla = 1000@millitesla :: also("T teslas");

unit type inductance = magnetic_flux/current;
unit inductance: nanohenry = 1e-9@(weber/ampere) :: also("nH");
unit inductance: microhenry = 1000@nanohenry :: also("µH μH uH");
unit inductance: millihenry = 1000@microhenry :: also("mH");
unit inductance: henry = 1000@millihenry :: also("H henries");

% ---- Matter, light and radiation ----

unit type substance :: also("amount_of_substance");
unit substance: nanomole :: also("nmol nanomoles");
unit substance: micromole = 1000@nanomole :: also("µmol μmol umol micromoles");
unit substance: millimole = 1000@micromole :: also("mmol millimoles");
unit substance: mole = 1000@millimole :: also("mol moles");
unit substance: kilomole = 1000@mole :: also("kmol kilomoles");

unit type catalytic_activity = substance/time;
unit catalytic_activity: katal = 1@(mole/second) :: also("kat katals");

unit type luminous_intensity;
unit luminous_intensity: candela :: also("cd candelas");

unit type luminous_flux = luminous_intensity*solid_angle;
unit luminous_flux: lumen = 1@(candela*steradian) :: also("lm lumens");

unit type illuminance = luminous_flux/area;
unit illuminance: lux = 1@(lumen/metre^2) :: also("lx");

unit type radioactivity = time^-1;
unit radioactivity: becquerel = 1@(second^-1) :: also("Bq becquerels");
unit radioactivity: kilobecquerel = 1000@becquerel :: also("kBq kilobecquerels");
unit radioactivity: megabecquerel = 1000@kilobecquerel :: also("MBq megabecquerels");
unit radioactivity: gigabecquerel = 1000@megabecquerel :: also("GBq gigabecquerels");

unit type dose = energy/mass;
unit dose: milligray = 0.001@(joule/kilogram) :: also("mGy milligrays");
unit dose: centigray = 10@milligray :: also("cGy centigrays");
unit dose: gray = 100@centigray :: also("Gy grays");
unit dose: microsievert = 1e-6@(joule/kilogram) :: also("µSv μSv uSv microsieverts");
unit dose: millisievert = 1000@microsievert :: also("mSv millisieverts");
unit dose: sievert = 1000@millisievert :: also("Sv sieverts");

% ---- Information ----

unit type information;
unit information: bit :: also("bits");
unit information: kilobit = 1000@bit :: also("kbit kilobits");
unit information: megabit = 1000@kilobit :: also("Mbit megabits");
unit information: gigabit = 1000@megabit :: also("Gbit gigabits");
unit information: terabit = 1000@gigabit :: also("Tbit terabits");
unit information: byte = 8@bit :: also("B bytes");
unit information: kilobyte = 1000@byte :: also("kB kilobytes");
unit information: megabyte = 1000@kilobyte :: also("MB megabytes");
unit information: gigabyte = 1000@megabyte :: also("GB gigabytes");
unit information: terabyte = 1000@gigabyte :: also("TB terabytes");
unit information: petabyte = 1000@terabyte :: also("PB petabytes");
unit information: kibibyte = 1024@byte :: also("KiB kibibytes");
unit information: mebibyte = 1024@kibibyte :: also("MiB mebibytes");
unit information: gibibyte = 1024@mebibyte :: also("GiB gibibytes");
unit information: tebibyte = 1024@gibibyte :: also("TiB tebibytes");

unit type data_rate = information/time;
unit data_rate: bps = bit/second;
unit data_rate: kbps = kilobit/second;
unit data_rate: Mbps = megabit/second;
unit data_rate: Gbps = gigabit/second;

% ---- Money ----

unit type worth :: also("money currency");
% Exchange rates change, so each currency is a basic unit.
unit worth: cent :: also("cents");
unit worth: dollar = 100@cent :: also("USD dollars");
unit worth: euro_cent :: also("euro_cents");
unit worth: euro = 100@euro_cent :: also("€ EUR euros");
unit worth: penny :: also("pence");
unit worth: pound_sterling = 100@penny :: also("£ GBP pounds_sterling");
unit worth: yen :: also("¥ JPY");
unit worth: swiss_franc :: also("CHF swiss_francs");
