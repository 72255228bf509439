//! Why an analysis failed or ended.

catalogue! {
    axial_beyond_capacity(axial: f64, tension: f64, compression: f64)
        "The section cannot bend under an axial force of {axial} kN. Give a force between {tension} kN (tension) and {compression} kN."
        "Kesit {axial} kN eksenel kuvvet altında eğilemez. {tension} kN (çekme) ile {compression} kN arasında bir kuvvet verin.";
    not_an_rc_section(name: &str)
        "“{name}” is given by its properties, so it has no moment-curvature curve. Choose a reinforced concrete section."
        "“{name}” kesiti özellikleriyle tanımlandığı için moment-eğrilik eğrisi yoktur. Betonarme bir kesit seçin.";
    no_stiffness(member: &str)
        "The frame has no stiffness at an end of {member}. Check its section and its supports."
        "Çerçevenin {member} elemanının bir ucunda rijitliği yok. Kesitini ve mesnetlerini denetleyin.";
    no_lateral_stiffness()
        "The frame has no stiffness against swaying or twisting. Check the sections of its columns and walls."
        "Çerçevenin yanal ötelenmeye ya da burulmaya karşı rijitliği yok. Kolon ve perde kesitlerini denetleyin.";
    crushed_under_gravity(member: &str, axial: f64, capacity: f64)
        "Gravity alone crushes {member}: it must carry {axial} kN and can carry {capacity} kN. Check the loads, its size and the concrete strength."
        "{member} deprem olmadan, düşey yükler altında eziliyor: {axial} kN taşıması gerekiyor, {capacity} kN taşıyabiliyor. Yükleri, boyutlarını ve beton dayanımını denetleyin.";
    gravity_mechanism(member: &str, percent: f64)
        "The frame cannot carry its gravity load: {member} becomes part of a mechanism at {percent} % of it. Check the loads, its span and its reinforcement."
        "Çerçeve düşey yükünü taşıyamıyor: yükün %{percent} düzeyinde {member} bir mekanizmanın parçası oluyor. Yükleri, açıklığını ve donatısını denetleyin.";
    unstable_under_gravity(storey: usize)
        "Storey {storey} buckles sideways under gravity alone (P-Δ). Check the loads and the sizes of its columns."
        "{storey}. kat deprem olmadan, düşey yükler altında yanal olarak burkuluyor (P-Δ). Yükleri ve kolon boyutlarını denetleyin.";
    gravity_not_solved()
        "The gravity analysis lost its accuracy. This is a numerical failure, not a collapse. Look for members far stiffer than the rest."
        "Düşey yük analizi doğruluğunu yitirdi. Bu bir göçme değil, sayısal bir sorundur. Diğerlerinden çok daha rijit elemanlar olup olmadığına bakın.";
    unusual_period(period: f64, empirical: f64)
        "The longest period is {period} s, far from the {empirical} s usual for this height. Check the sizes, loads and units."
        "En uzun periyot {period} s; bu yükseklik için olağan olan {empirical} s değerinden çok uzak. Boyutları, yükleri ve birimleri denetleyin.";
    yields_under_gravity(member: &str, count: usize)
        "{member} yields under gravity alone (members that do: {count})."
        "{member} deprem olmadan, düşey yükler altında akıyor (akan eleman sayısı: {count}).";
    stop_reached(roof_mm: f64)
        "The push reached a roof displacement of {roof_mm} mm."
        "İtme {roof_mm} mm tepe yerdeğiştirmesine ulaştı.";
    stop_strength_loss(roof_mm: f64, storey: usize)
        "The push ended at {roof_mm} mm, with a fifth or more of the strength lost. Storey {storey} drifts most."
        "İtme {roof_mm} mm'de, dayanımın en az beşte biri yitirilince bitti. En çok ötelenen kat: {storey}.";
    stop_drift_limit(roof_mm: f64, storey: usize)
        "The push ended at {roof_mm} mm, with storey {storey} at a drift of 5 % or more."
        "İtme {roof_mm} mm'de, {storey}. katın göreli ötelemesi en az %5 olunca bitti.";
    stop_collapse(roof_mm: f64, storey: usize)
        "The building collapses at a roof displacement of {roof_mm} mm: storey {storey} cannot hold its gravity load upright any more."
        "Bina {roof_mm} mm tepe yerdeğiştirmesinde göçüyor: {storey}. kat düşey yükler altında kararlılığını yitiriyor.";
    stop_roof_reversed(roof_mm: f64, storey: usize)
        "At {roof_mm} mm the roof's centre starts to move against the push, so the curve cannot go on. Storey {storey} drifts most."
        "{roof_mm} mm'de çatının kütle merkezi itmeye ters yönde harekete başlıyor; eğri sürdürülemiyor. En çok ötelenen kat: {storey}.";
    stop_numerical(roof_mm: f64)
        "The analysis lost its accuracy by a roof displacement of {roof_mm} mm. This is a numerical failure, not a collapse."
        "Analiz {roof_mm} mm tepe yerdeğiştirmesine gelindiğinde doğruluğunu yitirdi. Bu bir göçme değil, sayısal bir sorundur.";
}
