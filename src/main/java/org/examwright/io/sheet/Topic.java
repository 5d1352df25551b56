package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.examwright.io.sheet.values.Text;

/** An idea that a heading or a file's name can mention, with its words in several languages. */
enum Topic {
  STUDENT(
      "student stu std stud studnt candidate cand learner pupil examinee person user etudiant eleve candidat studierende studierender studenten studentin schuler estudiante alumno alumna aluno estudante studente ogrenci opiskelija elev mahasiswa siswa sinh sv studenta студент студента 学生 طالب الطالب hallgato دانشجو סטודנט φοιτητης φοιτητη"),
  STUDENT_ID(
      "username anon anonymous matric matriculation matrikel matricule matricola matricula mtknr matr roll rollno regno reg sid spr emplid pidm netid uid urn usn prn nim npm nia dni mssv indeksu albumu 学号 学籍番号 학번"),
  EXAM(
      "exam examination syllabus course crs module mod paper unit class crn elective option choice assessment test examen epreuve cours ue matiere prufung pruefung klausur modul kurs fach veranstaltung lv asignatura curso materia modulo exame prova disciplina uc esame esami corso insegnamento tentamen toets vak cursus ders dersi dersin sinav egzamin przedmiot przedmiotu tentti kurssi eksamen emne ujian matkul mk kuliah mon hp экзамен курс дисциплина предмет 课程 考试 科目 과목 المقرر المادة درس קורס μαθημα tantargy vizsga predmet zkouska opintojakso"),
  SUBJECT("subject subj sub prefix"),
  ID(
      "id ids code cod key ref identifier identifiant kennung kurzel codigo clave sigla codice kodu kod kode koodi ma код رمز 代码 编号 号 コード 番号 코드 کد шифр קוד κωδικος"),
  NUMBER("number no nr num nbr n nummer numero numara numarasi numer nomor номер"),
  CATALOGUE("catalog catalogue cat crse"),
  NAME(
      "name names nom naam nombre nome adi ad isim navn namn nimi nazwa nama ten имя название фио 姓名 名称 اسم 名 氏名 نام שם ονομα nev nazev"),
  GIVEN("first given forename forenames prenom vorname voornaam imie"),
  FAMILY(
      "last family surname nachname familienname apellido apellidos cognome sobrenome achternaam soyad soyadi nazwisko фамилия"),
  TITLE(
      "title description desc descr titre intitule libelle titel bezeichnung titulo descripcion descricao designacao titolo descrizione omschrijving"),
  DEPARTMENT(
      "department dept school faculty division departement faculte fachbereich fakultat institut abteilung departamento facultad dipartimento afdeling faculteit bolum wydzial кафедра"),
  DURATION(
      "duration dur length len duree dauer lange duracion duracao durata duur sure suresi trwania kesto varighet durasi длительность продолжительность 时长 idotartam delka trvani trajanje durada varaktighet langd kestus διαρκεια тривалість المدة مدت משך"),
  MINUTES("minutes minute mins min minuten minutos minuti dakika dk"),
  HOURS("hours hour hrs hr h heures stunden horas ore uren"),
  COUNT(
      "count headcount act actual total size strength expected effectif effectifs nb anzahl teilnehmer teilnehmerzahl cantidad aantal sayisi mevcut liczba jumlah количество 人数 osallistujat letszam pocet antal antall participants deelnemers"),
  ENROLMENT(
      "enrolment enrollment enrolement enrolled enrol enroll enrl registered registration entries attendance inscription inscrits anmeldung anmeldungen belegung inscripcion inscripciones inscritos matriculados inscricoes iscrizioni iscritti inschrijving inschrijvingen kayit kayitlar zapisy"),
  SPLIT("split splittable divisible teilbar"),
  ROOM(
      "room rm venue hall classroom location lab salle local amphi raum raume raeume saal horsaal aula aule sala salon zaal zalen lokaal derslik derslikler sinif oda sal rum rom ruang ruangan phong аудитория 教室 考场 地点 試験室 terem ucebna mistnost القاعة قاعة αιθουσα"),
  SEATS(
      "capacity capacities occupancy cap seat seating place desk capacite kapazitat kapazitaet platze plaetze sitzplatze sitze capacidad plazas aforo asientos capacidade lugares lotacao capienza capacita posti capaciteit plaatsen kapasite kapasitesi kontenjan pojemnosc miejsc miejsca platser kapasitet kapasitas вместимость мест 容量 kapacita kapacitas ferohely paikat السعة 定員"),
  BUILDING(
      "building bldg block site campus batiment gebaude gebaeude edificio predio gebouw bina budynek gedung корпус"),
  PENALTY("penalty cost penalite strafe penalizacion penalidade penalita ceza"),
  DATE("date dt datum fecha data tarih tarihi dato pvm tanggal ngay дата 日期"),
  DAY("day weekday dow jour tag wochentag dia giorno dag gun dzien hari день"),
  START(
      "start starts starting begin begins commence from debut beginn anfang von inicio comienzo inizio aanvang baslangic poczatek mulai начало 开始"),
  END(
      "end ends ending finish to until fin ende bis fim termino fine eind einde bitis koniec slut selesai конец окончание 结束"),
  TIME(
      "time timing heure horaire zeit uhrzeit hora horario ora orario tijd saat saati godzina czas tid waktu jam время 时间"),
  PERIOD(
      "period slot timeslot shift session sitting calendar periode creneau creneaux seance termin termine zeiten periodo franja turno sesion sesiones sessione periodi perioden oturum oturumlar terminy"),
  RULE(
      "rule constraint restriction regle contrainte regel regeln regla regra regola regole vincoli kural kurallar"),
  TYPE("type kind typ tipo art mode level"),
  STATUS("status state statut estado durum"),
  WHEN("when quand wann cuando quando wanneer"),
  WEIGHT("weight poids gewicht gewichtung peso agirlik"),
  STAFF(
      "staff sicil ta  demonstrator adviser advisor fac designation instructor instr lecturer teacher tutor leader coordinator convenor convener professor prof examiner marker moderator assessor employee personnel enseignant professeur dozent dozentin lehrer lehrende prufer mitarbeiter personal profesor docente docenti docent ogretmen ogretim wykladowca prowadzacy larare opettaja dosen giang gv преподаватель преподаватели 教师 教員 المدرس emp"),
  GROUP(
      "group section sect cohort batch stream programme program major groupe filiere promotion gruppe studiengang grupo carrera turma gruppo groep grup sube grupa kelompok nhom группа 班级"),
  INVIGILATOR(
      "invigilator invigilation invigilators proctor surveillant aufsicht aufsichten vigilante sorvegliante gozetmen pengawas 监考"),
  CLASH("clash conflict overlap common shared konflikt conflit conflicto conflito cakisma"),
  JOINT("joint combined merged crosslisted equivalent coincidence coincidences cross"),
  WEEK("week wk semaine woche semana settimana hafta tydzien vecka неделя"),
  /** Words that show a column to be about something else: "course credits", "student email". */
  OTHER(
      "email mail phone address gender sex birth dob age year yr semester term grade mark score credit ects note comment remark floor serial sl sr row index unnamed break gap extra minimum point punkte puntos pontos punti punten puan ball quota kuota cupo fee sks");

  private static final Map<String, Topic> BY_WORD = new HashMap<>();

  static {
    for (Topic topic : values()) {
      Text.words(topic.words).forEach(word -> BY_WORD.put(Text.fold(word), topic));
    }
  }

  private final String words;

  Topic(String words) {
    this.words = words;
  }

  static Optional<Topic> of(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }
}
