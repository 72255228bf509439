//! The words of the calculation report and of the command's summaries.

use super::Note;

catalogue! {
    title() "Earthquake performance report" "Deprem performansı raporu";
    made_with(version: &str, procedure: Note) "İtme {version}; {procedure}" "İtme {version}; {procedure}";
    disclaimer()
        "This report supports an engineer's judgement and does not replace it."
        "Bu rapor mühendisin değerlendirmesine yardımcı olur; onun yerini tutmaz.";
    verdict() "Verdict" "Sonuç";
    governs(direction: &str, rule: Note) "{direction} governs: {rule}" "Belirleyici yön {direction}: {rule}";
    brittle_members(names: &str)
        "Members that fail in shear: {names}."
        "Kesme etkisiyle gevrek kırılan elemanlar: {names}.";
    brittle_joints(names: &str)
        "Joints that fail in shear, at the heads of: {names}."
        "Üst ucundaki birleşimi kesme etkisiyle gevrek kırılan kolonlar: {names}.";
    notes() "Notes" "Uyarılar";
    conditions() "Limits of use of the method" "Yöntemin uygulama sınırları";
    condition_met() "Met" "Sağlanıyor";
    condition_not_met() "NOT MET" "SAĞLANMIYOR";
    choices() "Assumptions and choices" "Kabuller ve tercihler";
    inputs() "Inputs" "Girdiler";
    results_for(hazard: Note) "Results for {hazard}" "{hazard} sonuçları";
    general() "The building and its site" "Bina ve saha";
    classes(use_class: usize, design_class: &str, height_class: usize, height: f64)
        "BKS {use_class}, DTS {design_class}, BYS {height_class}; height {height} m"
        "BKS {use_class}, DTS {design_class}, BYS {height_class}; yükseklik {height} m";
    usage() "Use" "Kullanım amacı";
    knowledge() "Knowledge level" "Bilgi düzeyi";
    axes(direction: &str) "Axes along {direction} (m)" "{direction} doğrultusunda akslar (m)";
    live_load_share() "Live-load share n" "Hareketli yük kütle katılım katsayısı n";
    knowledge_factor() "Knowledge factor" "Bilgi düzeyi katsayısı";
    soil() "Soil class" "Yerel zemin sınıfı";
    fault_distance() "Distance to the nearest fault (km)" "En yakın faya uzaklık (km)";
    coordinates() "Latitude, longitude" "Enlem, boylam";
    storeys() "Storeys and floor loads" "Katlar ve döşeme yükleri";
    height() "Height (m)" "Yükseklik (m)";
    slab() "Slab (mm)" "Döşeme (mm)";
    dead() "Dead (kN/m²)" "Sabit (kN/m²)";
    live() "Live (kN/m²)" "Hareketli (kN/m²)";
    slab_area() "Slab area (m²)" "Döşeme alanı (m²)";
    mass() "Mass (t)" "Kütle (t)";
    beam_loads() "Line loads on beams; a later line replaces an earlier one" "Kirişlerdeki çizgisel yükler; sonraki satır öncekinin yerine geçer";
    place() "Axes or ends" "Akslar ya da uçlar";
    all() "all" "tümü";
    section() "Section" "Kesit";
    storey_list() "Storeys" "Katlar";
    materials() "Materials" "Malzemeler";
    name() "Name" "Ad";
    concrete(strength: f64) "Concrete, f_cm = {strength} MPa" "Beton, f_cm = {strength} MPa";
    cores(results: &str) "Cores: {results} MPa" "Karotlar: {results} MPa";
    sections() "Sections" "Kesitler";
    bars() "Longitudinal bars" "Boyuna donatı";
    hoops() "Transverse steel" "Enine donatı";
    cover() "Cover (mm)" "Paspayı (mm)";
    beam_bars(top: &str, bottom: &str) "top {top}, bottom {bottom}" "üst {top}, alt {bottom}";
    wall_bars(boundary: &str, web: &str) "each end {boundary}, web {web}" "her uçta {boundary}, gövdede {web}";
    hoop_text(diameter: f64, spacing: f64, legs_b: usize, legs_h: usize, hook: usize)
        "ø{diameter}/{spacing}, {legs_b} × {legs_h} legs, {hook}°"
        "ø{diameter}/{spacing}, {legs_b} × {legs_h} kol, {hook}°";
    plan_of_storeys(first: usize, last: usize) "Plan of storeys {first} to {last}" "{first}–{last}. kat planı";
    modes() "Elastic modes" "Elastik modlar";
    mode() "Mode" "Mod";
    mass_share() "Effective mass, %" "Etkin kütle, %";
    model_file() "The model file" "Model dosyası";
    weight(weight: f64) "Weight {weight} kN" "Ağırlık {weight} kN";
    peak(shear: f64, hinges: usize)
        "Peak base shear {shear} kN; {hinges} hinges have yielded."
        "En büyük taban kesme kuvveti {shear} kN; {hinges} mafsal aktı.";
    zoned_classes(zone: usize, soil: &str, height: f64)
        "Zone {zone}, soil {soil}; height {height} m"
        "{zone}. derece deprem bölgesi, zemin {soil}; yükseklik {height} m";
    with_weight(classes: Note, weight: f64) "{classes}, weight {weight} kN" "{classes}, ağırlık {weight} kN";
    zoned_site() "Zone and soil class of DBYBHY 2007" "DBYBHY 2007 deprem bölgesi ve zemin sınıfı";
    design_forces(procedure: Note) "Reduced design forces: {procedure}" "Azaltılmış tasarım yükleri: {procedure}";
    not_permitted()
        "The code does not permit this analysis for this building. The numbers are for information only."
        "Yönetmelik bu bina için bu hesaba izin vermiyor. Sayılar yalnızca bilgi içindir.";
    irregular(name: &str) "{name} present" "{name} var";
    regular(name: &str) "No {name}" "{name} yok";
    comparison() "Codes and methods side by side" "Yönetmelikler ve yöntemler yan yana";
    roof_demand(millimetres: f64)
        "The demand at the roof is {millimetres} mm."
        "Tepe yerdeğiştirmesi talebi {millimetres} mm.";
}
