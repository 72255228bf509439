//! What is said of steel members, of hinges from tables, and of added storeys.

use super::Note;

catalogue! {
    unknown_profile(name: &str, hint: Note)
        "There is no profile “{name}” among IPE, HEA, HEB and HEM. {hint}"
        "IPE, HEA, HEB ve HEM arasında “{name}” diye bir profil yok. {hint}";
    sizes_do_not_fit() "These sizes leave no room for each other." "Bu boyutlar birbirine yer bırakmıyor.";
    too_slender(flange: f64, web: f64)
        "With width over thickness of {flange} in the flange and {web} in the web, this section buckles locally before it yields. İtme has no hinge for it."
        "Genişlik/kalınlık oranı başlıkta {flange}, gövdede {web} olan bu kesit akmadan yerel burkulur. İtme'de bunun için mafsal yok.";
    plates_of_other_type()
        "“plates” go with the type “bolted-flange-plate” only."
        "“plates” yalnızca “bolted-flange-plate” türüyle kullanılır.";
    misplaced_addition()
        "Only the top storeys can be added, and an existing one must stand under them."
        "Yalnızca en üst katlar ek kat olabilir; altlarında mevcut bir kat bulunmalı.";
    hinge_out_of_order()
        "A hinge's limits must ascend, and “b” may not be less than “a”."
        "Mafsal sınırları artan sırada olmalı; “b”, “a”dan küçük olamaz.";
    steel_not_linear(member: &str)
        "İtme has this code's linear limits for RC only, and {member} is of steel. Use a pushover, or FEMA 356."
        "İtme'de bu yönetmeliğin doğrusal sınırları yalnızca betonarme için var; {member} ise çelik. İtme yöntemini ya da FEMA 356'yı kullanın.";
    steel_not_covered(member: &str)
        "This code has no assessment of steel members such as {member}. Their zones are shown by the limits of TBDY 2018."
        "Bu yönetmelikte {member} gibi çelik elemanlar için değerlendirme yok. Hasar bölgeleri TBDY 2018 sınırlarıyla gösterildi.";
    connection_assumed(section: &str)
        "The beams of “{section}” have no connection, so theirs are taken to hold until the beam is spent. Real ones often fail sooner."
        "“{section}” kirişlerinin birleşimi verilmemiş; birleşimlerin kiriş tükenene dek dayandığı varsayıldı. Gerçek birleşimler çoğu kez daha erken göçer.";
    hinges_given(section: &str)
        "The hinges of “{section}” have values that were typed in, in place of the code's."
        "“{section}” mafsallarında yönetmeliğinkiler yerine elle girilen değerler kullanıldı.";
    row_not_confirmed(row: Note)
        "Some hinges are held to limits that are not confirmed against the printed standard: {row}."
        "Bazı mafsalların sınırları basılı standarttan doğrulanmadı: {row}.";
    added_storeys(first: usize, hazard: Note, level: Note)
        "The storeys from {first} up are added, and the verdict leaves their members out. By the same rules they are at {level} in {hazard}; they must be designed as new work."
        "{first}. kattan yukarısı ek kattır; elemanları karara katılmadı. Aynı kurallarla {hazard} depreminde düzeyleri {level}; yeni yapı olarak tasarlanmalıdırlar.";
    added_steel_unchecked(first: usize)
        "The storeys from {first} up are added, and the verdict leaves their members out. This method does not check those of steel."
        "{first}. kattan yukarısı ek kattır; elemanları karara katılmadı. Bu yöntem çelik olanları denetlemez.";
    choice_steel()
        "Steel members run from axis to axis, and are braced against lateral-torsional buckling. A column's two moments add, under M = 1.18·M_p·(1 − P/P_y). Above half its buckling load it must meet P/P_CL + ΣM/M_CL ≤ 1. Braces' gussets and floors' composite action are not modelled."
        "Çelik elemanlar akstan aksa uzanır ve yanal burulmalı burkulmaya karşı tutulmuştur. Kolonda iki moment M = 1,18·M_p·(1 − P/P_y) altında toplanır. Burkulma yükünün yarısından sonra P/P_CL + ΣM/M_CL ≤ 1 sağlanmalıdır. Çapraz bayrak levhaları ve döşemenin kompozit etkisi modellenmedi.";
    choice_weakest_part()
        "At each end of a steel member, the weakest of the member, its connection, its base and the panel zone is the hinge. A panel zone's strength is shared equally between its beams."
        "Çelik elemanın her ucunda eleman, birleşim, kolon ayağı ve panel bölgesinden en zayıfı mafsaldır. Panel bölgesinin dayanımı kirişlerine eşit paylaştırıldı.";
    choice_degradation()
        "Hinges lose strength at the points C and E that their axial force under gravity gives, about each axis by itself. Hinges in a span keep theirs."
        "Mafsallar, düşey yük altındaki eksenel kuvvetlerinin verdiği C ve E noktalarında, her eksen için ayrı ayrı dayanım yitirir. Açıklık mafsalları dayanımını korur.";
    choice_ductility_classes()
        "A steel section's ductility class follows its slenderness, by limits that are not confirmed against the printed code. One that meets neither class must stay elastic. The depth in a welded connection's limits is read in inches."
        "Çelik kesitin süneklik sınıfı narinliğinden, basılı yönetmelikten doğrulanmamış sınırlarla bulundu. İki sınıfı da sağlamayan kesit elastik kalmalıdır. Kaynaklı birleşim sınırlarındaki yükseklik inç olarak alındı.";
    brace() "Brace" "Çapraz";
    added_storey() "Added storey" "Ek kat";
    shortening() "Compression" "Basınç";
    lengthening() "Tension" "Çekme";
    what_yields() "Row of the table" "Tablo satırı";
    row_confirmed() "Confirmed" "Doğrulanmış";
    row_index() "Entered with (P/P_CL, n or q)" "Tabloya giriş (P/P_CL, n ya da q)";
    hinge_moment() "Strength (kNm)" "Dayanım (kNm)";
    brace_strength() "Strength (kN)" "Dayanım (kN)";
    unit_rotation() "θ_y (rad)" "θ_y (rad)";
    unit_length() "Δ_c, Δ_T (m)" "Δ_c, Δ_T (m)";
    plastic_length_change() "Plastic shortening (m)" "Plastik kısalma (m)";
    length_limit(limit: &str) "Limit of {limit} (m)" "{limit} sınırı (m)";
    properties() "Properties" "Kesit özellikleri";
    flange_slenderness() "Flange: width over thickness" "Başlık: genişlik / kalınlık";
    web_slenderness() "Web: depth over thickness" "Gövde: yükseklik / kalınlık";
    compact() "Compact" "Kompakt";
    flange_plates(width: f64, thickness: f64, bolts: usize, diameter: f64, strength: f64)
        "plates of {width} × {thickness} mm, each with {bolts} M{diameter} of {strength} MPa"
        "{width} × {thickness} mm levhalar, her birinde {strength} MPa'lık {bolts} M{diameter}";
    row_steel_beam() "Steel beam" "Çelik kiriş";
    row_steel_column() "Steel column" "Çelik kolon";
    row_force_controlled() "Force-controlled column" "Kuvvet kontrollü kolon";
    row_connection() "Connection" "Birleşim";
    row_panel_zone() "Panel zone" "Panel bölgesi";
    row_base() "Column base" "Kolon ayağı";
    row_brace_in_compression() "Brace in compression" "Basınç çaprazı";
    row_brace_in_tension() "Brace in tension" "Çekme çaprazı";
    row_rc_beam() "RC beam" "Betonarme kiriş";
    row_rc_column() "RC column" "Betonarme kolon";
    row_rc_wall() "RC wall" "Betonarme perde";
    row_given() "Typed in" "Elle girilmiş";
    connection_wuf() "Welded unreinforced flange (WUF)" "Takviyesiz kaynaklı başlık (WUF)";
    connection_wuf_haunch_with_slab() "WUF with a bottom haunch and a slab" "Alt guseli WUF, döşemeli";
    connection_wuf_haunch() "WUF with a bottom haunch" "Alt guseli WUF";
    connection_wuf_cover_plate() "WUF with welded cover plates" "Kaynaklı takviye levhalı WUF";
    connection_improved_wuf_bolted_web() "Improved WUF, bolted web" "İyileştirilmiş WUF, bulonlu gövde";
    connection_improved_wuf_welded_web() "Improved WUF, welded web" "İyileştirilmiş WUF, kaynaklı gövde";
    connection_free_flange() "Free flange" "Serbest başlık";
    connection_reduced_beam_section() "Reduced beam section" "Zayıflatılmış kiriş kesiti";
    connection_welded_flange_plate() "Welded flange plates" "Kaynaklı başlık levhaları";
    connection_welded_bottom_haunch() "Welded bottom haunch" "Kaynaklı alt guse";
    connection_welded_double_haunch() "Welded top and bottom haunches" "Kaynaklı alt ve üst guse";
    connection_welded_cover_plates() "Welded cover-plated flanges" "Takviye levhalı kaynaklı başlıklar";
    connection_angle_or_tee_bolt_shear() "Angles or tees: bolt shear" "Korniyer ya da T: bulon kesmesi";
    connection_angle_or_tee_tension() "Angles or tees: leg or stem tension" "Korniyer ya da T: kol ya da gövde çekmesi";
    connection_angle_or_tee_flexure() "Angles or tees: flexure" "Korniyer ya da T: eğilme";
    connection_angle_bolt_tension() "Angles: bolt tension" "Korniyer: bulon çekmesi";
    connection_tee_bolt_tension() "Tees: bolt tension" "T parçası: bulon çekmesi";
    connection_bolted_flange_plate() "Bolted flange plates" "Bulonlu başlık levhaları";
    connection_bolted_flange_plate_weld() "Bolted flange plates: weld" "Bulonlu başlık levhaları: kaynak";
    connection_end_plate_yield() "End plate: the plate yields" "Alın levhası: levha akar";
    connection_end_plate_bolts() "End plate: the bolts yield" "Alın levhası: bulonlar akar";
    connection_end_plate_weld() "End plate: weld" "Alın levhası: kaynak";
    connection_composite_deck_bars() "Composite: deck bars" "Kompozit: döşeme donatısı";
    connection_composite_column() "Composite: column flange or web" "Kompozit: kolon başlığı ya da gövdesi";
    connection_composite_angle() "Composite: the angle yields" "Kompozit: korniyer akar";
    connection_composite_bolt_tension() "Composite: bolt tension" "Kompozit: bulon çekmesi";
    connection_composite_flange_shear() "Composite: beam-flange shear" "Kompozit: kiriş başlığında kesme";
    connection_shear_tab_with_slab() "Shear tab with a slab" "Kesme levhası, döşemeli";
    connection_shear_tab() "Shear tab" "Kesme levhası";
}
