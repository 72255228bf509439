//! Verdicts, the rules behind them, and the choices made where a code is silent.

use super::Note;

catalogue! {
    verdict_met(hazard: &str, level: Note, target: Note)
        "In the {hazard} earthquake the building's level is {level}. It meets its target of {target}."
        "{hazard} depreminde binanın performans düzeyi: {level}. Bina, hedefi olan {target} düzeyini sağlıyor.";
    verdict_not_met(hazard: &str, level: Note, target: Note)
        "In the {hazard} earthquake the building's level is {level}. It does not meet its target of {target}."
        "{hazard} depreminde binanın performans düzeyi: {level}. Bina, hedefi olan {target} düzeyini sağlamıyor.";
    verdict_without_target(hazard: &str, level: Note)
        "In the {hazard} earthquake the building's level is {level}. The code sets no target for this earthquake."
        "{hazard} depreminde binanın performans düzeyi: {level}. Yönetmelik bu deprem için hedef koymuyor.";
    verdict_none(hazard: &str)
        "The level in the {hazard} earthquake cannot be settled. The numbers are for information only."
        "{hazard} depremindeki performans düzeyi belirlenemiyor. Sayılar yalnızca bilgi içindir.";
    falling_curve(directions: &str)
        "In {directions}, P-Δ takes the curve past its peak before the demand. The spectral demand is then not valid, and the true one is likely larger; the code asks for time histories."
        "{directions} yönünde P-Δ etkisiyle eğri, talebe ulaşmadan düşmeye başlıyor. Bu durumda spektral talep geçerli değildir ve gerçek talep büyük olasılıkla daha fazladır; yönetmelik zaman tanım alanında hesap ister.";
    collapse_stands(directions: &str)
        "In {directions} the curve is past its peak at the demand, so the true demand is likely larger. The verdict stands, since the building is in collapse before that."
        "{directions} yönünde eğri talep noktasında düşmekte; gerçek talep büyük olasılıkla daha fazladır. Bina daha önce göçme durumuna geldiği için karar geçerlidir.";
    endangers_life()
        "At this level, using the building as it stands endangers life."
        "Bu düzeydeki bir binanın mevcut durumuyla kullanılması can güvenliği bakımından sakıncalıdır.";
    push_fell_short(direction: &str, reason: Note)
        "The push in {direction} did not reach the demand. {reason}"
        "{direction} yönündeki itme analizi, yerdeğiştirme talebine ulaşamadı. {reason}";
    fails_under_vertical_earthquake(hazard: &str, factor: f64, failure: Note)
        "The building stands under its own loads, but not with the dead load raised {factor} times for the vertical part of {hazard}. {failure}"
        "Bina kendi yüklerini taşıyor, ancak {hazard} depreminin düşey etkisi için sabit yük {factor} katına çıkarılınca taşıyamıyor. {failure}";

    condition_height(class: usize)
        "Single-mode pushover needs a height class BYS of 5 or more; here it is {class}."
        "Tek modlu itme için bina yükseklik sınıfı BYS en az 5 olmalı; burada {class}.";
    condition_torsion(axis: &str, ratio: f64, storey: usize)
        "Single-mode pushover needs a torsional irregularity η_bi below 1.4; in {axis} its largest value is {ratio} (storey {storey})."
        "Tek modlu itme için burulma düzensizliği katsayısı η_bi 1,4'ten küçük olmalı; {axis} doğrultusunda en büyük değeri {ratio} ({storey}. kat).";
    condition_mass(axis: &str, share: f64)
        "Single-mode pushover needs at least 0.70 of the mass in the dominant mode; in {axis} it has {share}."
        "Tek modlu itme için hâkim modun etkin kütle oranı en az 0,70 olmalı; {axis} doğrultusunda {share}.";
    condition_knowledge(class: usize)
        "Limited knowledge is only allowed for use class BKS 3; here it is {class}."
        "Sınırlı bilgi düzeyine yalnızca BKS 3 için izin verilir; burada BKS {class}.";
    condition_fault(distance: f64)
        "The spectral demand is valid only 15 km or more from a fault; the site is {distance} km from one."
        "Spektral talep, yalnızca en yakın fay en az 15 km uzaktaysa geçerlidir; sahanın faya uzaklığı {distance} km.";
    condition_wall(member: &str, length: f64, height: f64)
        "A wall may be modelled as a bar only if it is at least twice as high as long; {member} is {length} m long and {height} m high."
        "Bir perde, ancak yüksekliği boyunun en az iki katıysa çubuk olarak modellenebilir; {member} perdesinin boyu {length} m, yüksekliği {height} m.";
    condition_generic(section: &str)
        "Every section needs damage limits; “{section}” is generic and has none."
        "Her kesitin hasar sınırları olmalı; “{section}” genel bir kesit olduğundan sınırları yok.";

    rule_significant_beams(storey: usize, percent: f64)
        "In storey {storey}, {percent} % of the beams have significant damage; SH allows 20 %."
        "{storey}. katta belirgin hasarlı kirişlerin oranı %{percent}; SH en çok %20'ye izin verir.";
    rule_beam_beyond_significant(storey: usize)
        "In storey {storey}, a beam is beyond significant damage; SH allows none."
        "{storey}. katta bir kiriş Belirgin Hasar Bölgesi'ni aşıyor; SH buna izin vermez.";
    rule_vertical_beyond_limited(storey: usize)
        "In storey {storey}, a column or wall is beyond limited damage; SH allows none."
        "{storey}. katta bir kolon ya da perde Sınırlı Hasar Bölgesi'ni aşıyor; SH buna izin vermez.";
    rule_advanced_beams(storey: usize, percent: f64)
        "In storey {storey}, {percent} % of the beams have advanced damage; KH allows 35 %."
        "{storey}. katta ileri hasarlı kirişlerin oranı %{percent}; KH en çok %35'e izin verir.";
    rule_beam_collapsed(storey: usize)
        "In storey {storey}, a beam is in the collapse zone; KH allows none."
        "{storey}. katta bir kiriş Göçme Bölgesi'nde; KH buna izin vermez.";
    rule_advanced_verticals(storey: usize, percent: f64, limit: f64)
        "In storey {storey}, columns and walls with advanced damage carry {percent} % of the shear; the limit for KH is {limit} %."
        "{storey}. katta ileri hasarlı kolon ve perdelerin kesme kuvveti payı %{percent}; KH için sınır %{limit}.";
    rule_brittle(storey: usize)
        "In storey {storey}, a beam fails in shear; KH needs it strengthened."
        "{storey}. katta bir kiriş kesme etkisiyle gevrek kırılıyor; KH için güçlendirilmesi gerekir.";
    rule_collapsed_beams(storey: usize, percent: f64)
        "In storey {storey}, {percent} % of the beams are in the collapse zone or fail in shear; GÖ allows 20 %."
        "{storey}. katta Göçme Bölgesi'ndeki ya da gevrek kırılan kirişlerin oranı %{percent}; GÖ en çok %20'ye izin verir.";
    rule_vertical_collapsed(storey: usize)
        "In storey {storey}, a column or wall is in the collapse zone; GÖ allows none."
        "{storey}. katta bir kolon ya da perde Göçme Bölgesi'nde; GÖ buna izin vermez.";
    rule_vertical_brittle(storey: usize)
        "In storey {storey}, a column, wall or joint fails in shear, which counts as collapse; GÖ allows none."
        "{storey}. katta bir kolon, perde ya da birleşim kesme etkisiyle gevrek kırılıyor ve Göçme Bölgesi'nde sayılıyor; GÖ buna izin vermez.";
    rule_both_ends(storey: usize, percent: f64)
        "In storey {storey}, columns and walls damaged at both ends carry {percent} % of the shear; KH and GÖ allow 30 %."
        "{storey}. katta iki ucu da hasarlı kolon ve perdelerin kesme kuvveti payı %{percent}; KH ve GÖ en çok %30'a izin verir.";

    knowledge_assumed()
        "No knowledge level is given, so a comprehensive survey is assumed. With a limited one, strengths are 25 % lower."
        "Bilgi düzeyi verilmediği için kapsamlı kabul edildi. Sınırlı bilgi düzeyinde dayanımlar %25 daha düşüktür.";
    fault_distance_unknown()
        "No distance to a fault is given. The demand is valid only if the nearest is 15 km or more away."
        "Faya uzaklık verilmedi. Talep, yalnızca en yakın fay en az 15 km uzaktaysa geçerlidir.";
    p_delta_off()
        "P-Δ is switched off, although the code asks for second-order effects. The result may be too favourable."
        "Yönetmelik ikinci mertebe etkilerini istediği hâlde P-Δ kapalı. Sonuç olduğundan iyi çıkabilir.";
    span_hinges_off()
        "Beams may not hinge in their spans here. The result may be too favourable."
        "Kirişlerin açıklıkta mafsallaşmasına izin verilmedi. Sonuç olduğundan iyi çıkabilir.";
    hardening_on(share: f64)
        "RC hinges harden by {share} × 6EI/L, which raises the strength and can hide a falling curve."
        "Betonarme mafsallar {share} × 6EI/L eğimiyle pekleşiyor; bu, dayanımı artırır ve düşen bir eğriyi gizleyebilir.";
    wall_not_founded(member: &str)
        "{member} starts above the base, on columns or beams. The code never allows this (irregularity B3)."
        "{member} perdesi tabandan değil, kolon ya da kirişlerin üzerinden başlıyor. Yönetmelik buna hiçbir zaman izin vermez (B3 düzensizliği).";
    walls_joined(first: &str, second: &str)
        "{first} and {second} meet. They are modelled as two bars tied at each floor, where the code asks for one section."
        "{first} ve {second} perdeleri birleşiyor. Yönetmelik tek kesit isterken bunlar, her katta birbirine bağlı iki çubuk olarak modellendi.";
    secondary_beam_collapsed(member: &str)
        "{member} is in the collapse zone. It lies outside the lateral system, so the storey rules do not count it."
        "{member} Göçme Bölgesi'nde. Yatay yük taşıyıcı sistemin dışında olduğu için kat kurallarında sayılmıyor.";
    own_stiffness()
        "The model replaces some of the code's stiffness factors with its own."
        "Model, yönetmeliğin bazı rijitlik çarpanlarının yerine kendi değerlerini kullanıyor.";
    column_on_beam(member: &str)
        "{member} stands on a beam (irregularity B3), which the code never allows on a cantilever. In DTS 1 and 2 it also asks for a vertical spectrum analysis there, which is not done."
        "{member} bir kirişe oturuyor (B3 düzensizliği); yönetmelik konsol üzerinde buna hiç izin vermez. DTS 1 ve 2'de ayrıca düşey spektrumla hesap ister; bu hesap yapılmadı.";
    strength_differs_from_cores(material: &str, strength: f64, tested: f64)
        "“{material}” is given {strength} MPa, but its cores give {tested} MPa."
        "“{material}” için {strength} MPa verilmiş, ancak karotlar {tested} MPa veriyor.";
    cores_lowest(strength: f64)
        "With three cores the lowest counts: {strength} MPa."
        "Üç karotta en düşük değer alınır: {strength} MPa.";
    cores_statistics(count: usize, mean: f64, deviation: f64, strength: f64)
        "{count} cores have a mean of {mean} MPa and a standard deviation of {deviation} MPa. The larger of mean − deviation and 0.85·mean is {strength} MPa."
        "{count} karotun ortalaması {mean} MPa, standart sapması {deviation} MPa. Ortalama − sapma ile 0,85·ortalama değerlerinin büyüğü {strength} MPa.";
    core_discarded(strength: f64)
        "The core of {strength} MPa is left out: it is below 75 % of the mean of the others."
        "{strength} MPa'lık karot, diğerlerinin ortalamasının %75'inden düşük olduğu için hesaba katılmadı.";
    cores_too_few_for_comprehensive(count: usize)
        "Comprehensive knowledge needs at least nine cores, and there are {count}."
        "Kapsamlı bilgi düzeyi için en az dokuz karot gerekir; {count} karot var.";
    not_confirmed(term: &str)
        "The square root in {term} is not confirmed against the printed code."
        "{term} ifadesindeki karekök, yönetmeliğin basılı metninden doğrulanmadı.";

    choice_table_stiffness()
        "Cracked stiffness follows Table 4.2, and a tenth of the torsional stiffness is kept."
        "Etkin kesit rijitlikleri Tablo 4.2'den alındı; burulma rijitliğinin onda biri korundu.";
    choice_yield_stiffness()
        "Cracked stiffness follows each member's yield moment and yield rotation, by equation 5.2."
        "Etkin kesit rijitlikleri her elemanın akma momenti ve akma dönmesinden, Denklem 5.2 ile bulundu.";
    choice_rigid_joints()
        "Joints are rigid, and hinges form at their faces. The slab adds no strength to the beams."
        "Birleşimler rijittir; mafsallar birleşim yüzlerinde oluşur. Döşeme kiriş dayanımına katılmaz.";
    choice_centreline()
        "Members run and hinge from axis to axis. The slab adds no strength to the beams."
        "Elemanlar akstan aksa uzanır ve orada mafsallaşır. Döşeme kiriş dayanımına katılmaz.";
    choice_yield_moment()
        "A section yields when its concrete reaches 0.0035 or its steel 0.01, whichever comes first."
        "Beton 0,0035 ya da donatı 0,01 birim şekildeğiştirmesine ulaşınca (hangisi önce ise) kesit akmış sayılır.";
    choice_materials()
        "The cover's stress falls to zero between strains of 0.0035 and 0.005. Ribbed steel hardens by 15 %."
        "Kabuk betonunun gerilmesi 0,0035 ile 0,005 arasında sıfıra iner. Nervürlü donatı %15 pekleşir.";
    choice_wall_hinges()
        "Walls can hinge at the head of each storey as well as at its foot."
        "Perdeler her katın alt ucunda olduğu gibi üst ucunda da mafsallaşabilir.";
    choice_vertical_term()
        "The vertical earthquake raises the dead load to (1 + 0.2·S_DS)·G before the push."
        "Düşey deprem etkisi, itmeden önce sabit yükü (1 + 0,2·S_DS)·G değerine çıkarır.";
    choice_directions()
        "Each push is combined with 30 % of either sense of the push across it, which gives eight cases."
        "Her itme, dik doğrultudaki itmenin her iki yönünün %30'u ile birleştirilir; böylece sekiz durum oluşur.";
    choice_post_yield_slope()
        "A demand past the curve's peak gives no verdict, unless the building is in collapse before even the bilinear curve of equal area starts to fall."
        "Eğrinin tepe noktasını aşan bir talep için karar verilmez; ancak bina, eşit alanlı iki doğrulu eğri henüz düşmeye başlamadan göçme durumuna geliyorsa bu karar geçerlidir.";
    choice_rotations()
        "Damage is judged by plastic rotation, so every hinge that yields has at least significant damage. φ_u is read at the core's edge, under the current axial force."
        "Hasar plastik dönmeyle belirlenir; akan her mafsal en az belirgin hasarlıdır. φ_u, o andaki eksenel kuvvet altında çekirdek kenarında okunur.";
    choice_strains()
        "Damage is judged by strains at the total curvature: at the section's edge for SH, and at the core's edge for KH and GÖ."
        "Hasar, toplam eğrilikteki birim şekildeğiştirmelerle belirlenir: SH için kesit kenarında, KH ve GÖ için çekirdek kenarında.";
    choice_two_axes()
        "A column's or wall's two demand-to-limit ratios combine as the root of their squares, and its axial strain must also stay within the strain limits."
        "Kolon ve perdelerde iki eksendeki talep/sınır oranları, karelerinin toplamının kareköküyle birleştirilir; eksenel birim şekildeğiştirme de sınırları aşmamalıdır.";
    choice_shear_reduction()
        "The reduction for high shear is applied once, to the finished limits, with the largest shear so far."
        "Yüksek kesme kuvveti azaltması, o ana kadarki en büyük kesme kuvvetiyle, hesaplanmış sınırlara bir kez uygulanır.";
    choice_knowledge()
        "The knowledge factor multiplies moment, shear and joint strengths, and not stiffness, axial strength or deformation limits."
        "Bilgi düzeyi katsayısı moment, kesme ve birleşim dayanımlarını çarpar; rijitliği, eksenel dayanımı ve şekildeğiştirme sınırlarını değiştirmez.";
    choice_concrete_shear_kept()
        "A member is brittle once its computed shear passes its strength, in which the concrete's share is kept."
        "Hesaplanan kesme kuvveti dayanımını aşan eleman gevrektir; dayanımda betonun katkısı korunur.";
    choice_concrete_shear_dropped()
        "A member is brittle once its computed shear passes its strength. The concrete's share is dropped where design would drop it."
        "Hesaplanan kesme kuvveti dayanımını aşan eleman gevrektir. Tasarımda ihmal edildiği yerlerde betonun katkısı sıfır alınır.";
    choice_joints()
        "Beams are taken as centred on their columns; a joint with a beam flush to one face is weaker. Beam bars pull on a joint with 1.25·f_y times the share of the beam's strength that is reached. A brittle joint counts with the column under it."
        "Kirişler kolonları ortalıyor kabul edilir; kirişi kolon yüzüne dayalı bir birleşim daha zayıftır. Kiriş donatıları birleşime, 1,25·f_y ile kiriş dayanımının kullanılan oranının çarpımı kadar gerilme aktarır. Gevrek birleşim, altındaki kolonla birlikte sayılır.";
    choice_hoops()
        "A section's hoops hold for the member's whole length, for shear as well as confinement. If they are wider apart in the middle, its shear strength there is lower."
        "Kesitteki etriyeler, sargı ve kesme için elemanın tüm boyunca geçerli sayılır. Orta bölgede aralık daha genişse oradaki kesme dayanımı daha düşüktür.";
    choice_not_modelled()
        "Floors are rigid and bases fixed. Infill walls, short columns, short laps, corrosion and snow are not modelled; where they exist, the code asks for them."
        "Döşemeler rijit, tabanlar ankastredir. Dolgu duvarlar, kısa kolonlar, kısa bindirmeler, korozyon ve kar modellenmez; varsa yönetmelik bunların gözönüne alınmasını ister.";
    choice_constant_pattern()
        "The load pattern stays that of the first step, although the code prefers a variable one where P-Δ matters."
        "Yük dağılımı ilk adımdaki gibi sabit tutulur; yönetmelik P-Δ'nın önemli olduğu durumlarda değişken dağılımı yeğler.";
    choice_both_ends(limit: &str)
        "The both-ends rule counts columns and walls that are past the {limit} limit at head and foot."
        "İki uç kuralında, alt ve üst ucu {limit} sınırını aşan kolon ve perdeler sayılır.";
    choice_beam_count()
        "Beam shares count the beams that run in the direction of loading, each from support to support, with all its sagging rotation taken as one hinge."
        "Kiriş oranlarında, yükleme doğrultusundaki kirişler mesnetten mesnete birer kez sayılır; bir kirişin bütün pozitif moment dönmesi tek mafsalda toplanır.";
}
