//! The words on charts and tables.

use super::Note;

catalogue! {
    verbatim(text: &str) "{text}" "{text}";
    zone_limited() "Limited" "Sınırlı";
    zone_significant() "Significant" "Belirgin";
    zone_advanced() "Advanced" "İleri";
    zone_collapse() "Collapse" "Göçme";
    level_sh() "Limited Damage (SH)" "Sınırlı Hasar (SH)";
    level_kh() "Controlled Damage (KH)" "Kontrollü Hasar (KH)";
    level_go() "Collapse Prevention (GÖ)" "Göçmenin Önlenmesi (GÖ)";
    level_collapse() "Collapse" "Göçme Durumu";
    if_strengthened(verdict: Note)
        "If the brittle members are strengthened: {verdict}"
        "Gevrek elemanlar güçlendirilirse: {verdict}";
    of_case(title: Note, hazard: &str, direction: &str)
        "{title}, {hazard} {direction}"
        "{title}, {hazard} {direction}";
    of_part(title: Note, part: Note) "{title}: {part}" "{title}: {part}";
    yes() "Yes" "Evet";
    no() "No" "Hayır";
    quantity() "Quantity" "Büyüklük";
    value() "Value" "Değer";
    clause() "TBDY 2018 clause" "TBDY 2018 maddesi";
    pushover_curve() "Pushover curves" "İtme eğrileri";
    roof_displacement() "Roof displacement (mm)" "Tepe yerdeğiştirmesi (mm)";
    base_shear() "Base shear (kN)" "Taban kesme kuvveti (kN)";
    demand() "Demand" "Talep";
    demand_of(millimetres: f64) "Demand {millimetres} mm" "Talep {millimetres} mm";
    demand_clause() "Modal demand (Annex 5B)" "Modal talep (Ek 5B)";
    demands_and_limits(hazard: &str) "Demands and limits, {hazard}" "Talepler ve sınırlar, {hazard}";
    limit_of(level: Note) "{level} limit" "{level} sınırı";
    beyond(millimetres: f64) "> {millimetres}" "> {millimetres}";
    direction() "Direction" "Yön";
    direction_of(direction: &str) "Push {direction}" "İtme {direction}";
    capacity_diagram() "Capacity diagram and spectrum" "Kapasite diyagramı ve spektrum";
    capacity() "Capacity" "Kapasite";
    bilinear() "Bilinear" "İki doğrulu";
    spectrum_of(hazard: &str) "{hazard} spectrum" "{hazard} spektrumu";
    period_of(seconds: f64) "T₁ = {seconds} s" "T₁ = {seconds} s";
    modal_displacement() "Modal displacement (mm)" "Modal yerdeğiştirme (mm)";
    modal_acceleration() "Modal acceleration (g)" "Modal sözde-ivme (g)";
    storey_performance() "Performance by storey" "Katlara göre performans";
    storey() "Storey" "Kat";
    drift_percent() "Drift %" "Öteleme %";
    beams() "Beams, by damage" "Hasarına göre kirişler";
    columns_and_walls() "Columns and walls, by damage" "Hasarına göre kolon ve perdeler";
    shear_share() "Share of shear, %" "Kesme payı, %";
    both_ends() "Both ends" "İki uç";
    brittle() "Brittle" "Gevrek";
    ductile() "Ductile" "Sünek";
    level() "Level" "Düzey";
    level_without_verdict() "Level (no verdict)" "Düzey (karar değil)";
    as_it_stands() "As it is" "Mevcut";
    strengthened() "Strengthened" "Güçlendirilmiş";
    members() "Members" "Elemanlar";
    member() "Member" "Eleman";
    kind() "Kind" "Tür";
    column() "Column" "Kolon";
    wall() "Wall" "Perde";
    beam() "Beam" "Kiriş";
    zone() "Damage zone" "Hasar bölgesi";
    worst_hinge() "Worst hinge" "En hasarlı mafsal";
    plastic_rotation() "Plastic rotation θ_p (rad)" "Plastik dönme θ_p (rad)";
    over_collapse_limit() "Demand / GÖ limit" "Talep / GÖ sınırı";
    both_axes() "Demand / GÖ limit, both axes together" "Talep / GÖ sınırı, iki eksen birlikte";
    worst_direction(hazard: &str)
        "Members, each in its worst direction, {hazard}"
        "Elemanlar, her biri en elverişsiz yönde, {hazard}";
    shear() "Shear" "Kesme";
    joint() "Joint" "Birleşim";
    joint_at_head() "Joint at the head" "Üst uçtaki birleşim";
    plan_of(storey: usize) "Plan of storey {storey}" "{storey}. kat planı";
    section_of(kind: Note, name: &str) "{kind} section {name}" "{kind} kesiti {name}";
    moment_curvature() "Moment-curvature" "Moment-eğrilik";
    interaction() "Interaction diagram" "Etkileşim diyagramı";
    curvature() "Curvature (1/m)" "Eğrilik (1/m)";
    moment() "Moment (kNm)" "Moment (kNm)";
    axial_force() "Axial compression N (kN)" "Eksenel basınç N (kN)";
    under_axial(axial: f64) "N = {axial} kN" "N = {axial} kN";
    first_yield() "First yield" "İlk akma";
    ultimate() "GÖ strain" "GÖ sınırı";
    yield_surface() "Yield surface" "Akma yüzeyi";
    section_values(axial: f64)
        "The section under N = {axial} kN, before the knowledge factor"
        "N = {axial} kN altında kesit (bilgi düzeyi katsayısı hariç)";
    confined_strength() "Confined strength f_cc (MPa)" "Sargılı beton dayanımı f_cc (MPa)";
    confinement() "Effective confinement ω_we" "Etkin sargı oranı ω_we";
    concrete_strain_limit() "Concrete strain at GÖ" "GÖ için beton birim kısalması";
    steel_strain_limit() "Steel strain at GÖ" "GÖ için donatı birim uzaması";
    yield_moment() "Yield moment M_y (kNm)" "Akma momenti M_y (kNm)";
    yield_curvature() "Yield curvature φ_y (1/m)" "Akma eğriliği φ_y (1/m)";
    ultimate_curvature() "Curvature at GÖ φ_u (1/m)" "Göçme öncesi eğrilik φ_u (1/m)";
    hinges() "Hinges" "Plastik mafsallar";
    end_i() "End i" "i ucu";
    end_j() "End j" "j ucu";
    span() "Span" "Açıklık";
    foot() "Foot" "Alt uç";
    head() "Head" "Üst uç";
    along_depth() "Along h" "h boyunca";
    along_width() "Along b" "b boyunca";
    sagging() "Sagging" "Pozitif moment";
    hogging() "Hogging" "Negatif moment";
    plastic_length() "Hinge length L_p (m)" "Plastik mafsal boyu L_p (m)";
    shear_span() "Shear span L_s (m)" "Kesme açıklığı L_s (m)";
    bar_diameter() "Bar diameter d_b (mm)" "Donatı çapı d_b (mm)";
    rotation_demand() "Demand: × 1.5 if the bars are plain (rad)" "Talep: düz donatıda × 1,5 (rad)";
    rotation_limit(level: Note)
        "{level} limit, reduced for shear (rad)"
        "{level} sınırı, kesme azaltmasıyla (rad)";
    axial_strain() "Plastic axial strain" "Plastik eksenel birim kısalma";
    shear_demand() "Shear force V_e (kN)" "Kesme kuvveti V_e (kN)";
    effective_depth() "Effective depth d (mm)" "Faydalı yükseklik d (mm)";
    concrete_shear() "Concrete's share V_c (kN)" "Beton katkısı V_c (kN)";
    steel_shear() "Steel's share V_w (kN)" "Donatı katkısı V_w (kN)";
    shear_ceiling() "Upper bound V_max (kN)" "Üst sınır V_max (kN)";
    shear_strength() "Strength V_r, with knowledge factor (kN)" "Dayanım V_r, bilgi düzeyi katsayısıyla (kN)";
    shear_ratio() "V_e/(b_w·d·f_ctm)" "V_e/(b_w·d·f_ctm)";
    shear_reduction() "Factor on the limits" "Sınırları azaltma çarpanı";
    failure() "Behaviour" "Davranış";
    confined() "Confined by beams" "Kirişlerle kuşatılmış";
    earthquake() "Earthquake" "Deprem düzeyi";
    site_factors() "Site factors and corner periods" "Zemin katsayıları ve köşe periyotları";
    period() "Period (s)" "Periyot (s)";
    horizontal_spectrum() "Horizontal elastic spectrum" "Yatay elastik spektrum";
    displacement_spectrum() "Displacement spectrum" "Yerdeğiştirme spektrumu";
    vertical_spectrum() "Vertical elastic spectrum" "Düşey elastik spektrum";
    use_housing() "Housing" "Konut";
    use_office() "Office" "İşyeri";
    use_hotel() "Hotel" "Otel";
    use_car_park() "Car park" "Otopark";
    use_industrial() "Industrial" "Endüstri yapısı";
    use_shop() "Shop" "Mağaza";
    use_restaurant() "Restaurant" "Lokanta";
    use_storage() "Storage" "Depo";
    use_shopping_centre() "Shopping centre" "Alışveriş merkezi";
    use_sports_hall() "Sports hall" "Spor tesisi";
    use_cinema() "Cinema" "Sinema";
    use_theatre() "Theatre" "Tiyatro";
    use_concert_hall() "Concert hall" "Konser salonu";
    use_worship() "Place of worship" "İbadethane";
    use_school() "School" "Okul";
    use_dormitory() "Dormitory" "Yurt";
    use_barracks() "Barracks" "Kışla";
    use_prison() "Prison" "Cezaevi";
    use_museum() "Museum" "Müze";
    use_hospital() "Hospital" "Hastane";
    use_emergency() "Needed after an earthquake" "Deprem sonrası kullanılması gereken";
    use_hazardous() "Hazardous contents" "Tehlikeli madde içeren";
    knowledge_limited() "Limited" "Sınırlı";
    knowledge_comprehensive() "Comprehensive" "Kapsamlı";
}
