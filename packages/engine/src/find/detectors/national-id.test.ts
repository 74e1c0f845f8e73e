import { describe, expect, it } from 'vitest';
import { luhn } from '../../base/checksums.ts';
import { FIT, fitOf, idNames } from '../../decide/national-id-names.ts';
import { NATIONAL_IDS } from '../../decide/national-ids.ts';
import { createRedactor } from '../../redactor.ts';

const { redact, redactText } = createRedactor();
const M = '[REDACTED]';

/** «» enclose what must go. */
const check = (cases: string[]) =>
  it.each(cases)('%s', (text) => expect(redactText(text.replace(/[«»]/g, ''))).toBe(text.replace(/«.*?»/g, M)));

const SAMPLES: Record<string, string> = {
  'Australia: TFN': '123 456 782',
  'Australia: Medicare': '2123 45670 1',
  'Brazil: CPF': '390.533.447-05',
  'Canada: SIN': '123-456-782',
  'China: resident id': '11010519491231002X',
  'Finland: HETU': '131052-308T',
  'France: NIR': '2 95 10 99 126 111 93',
  'Germany: Steuer-ID': '36 574 261 809',
  'India: Aadhaar': '2341 2341 2346',
  'India: PAN': 'ACUPA7085R',
  'Italy: codice fiscale': 'RCCMNL83S18D969H',
  'Japan: My Number': '6214 9832 0257',
  'Korea: RRN': '971013-9019902',
  'Mexico: CURP': 'BOXW310820HNERXN09',
  'Netherlands: BSN': '1112.22.333',
  'Poland: PESEL': '44051401359',
  'Singapore: NRIC and FIN': 'S1234567D',
  'South Africa: id': '750330 5044 089',
  'Spain: DNI': '54362315-K',
  'Spain: NIE': 'X-2482300-W',
  'Sweden: personnummer': '880320-0016',
  'Turkey: kimlik no': '17291716060',
  'UK: NHS number': '943 476 5919',
  'UK: National Insurance': 'AB 12 34 56 C',
  'US: ITIN': '912 90 3456',
  'Any passport': 'X4417302',
  'Any national id': 'N5528413',
  'Any tax id': '12-3456789',
  'Any driving licence': 'D774-0635-1122',
};

describe.each(NATIONAL_IDS)('$title', (id) => {
  const sample = SAMPLES[id.title];
  const names = idNames().filter((name) => name.id === id);

  it.each(names)('goes under and beside $name', ({ name }) => {
    const snake = name.replace(/[ ']/g, '_').replace('_s_', 's_');
    const camel = `holder ${name}`.replace("'", '').replace(/ (.)/g, (_, letter) => letter.toUpperCase());
    for (const value of [sample, sample.replace(/\W/g, '')]) {
      expect(redactText(`no match for ${name} ${value} in 2 tries`)).toBe(`no match for ${name} ${M} in 2 tries`);
      expect(redactText(`${name.toUpperCase()}: ${value}.`)).toContain(`: ${M}`);
      for (const key of [snake, camel]) {
        expect(redact({ [key]: value })).toEqual({ [key]: M });
        expect(redactText(`a=1 ${key}=${value} b=2`)).toBe(`a=1 ${key}=${M} b=2`);
        if (/\D/.test(value)) continue;
        expect(redact({ [key]: Number(value) })).toEqual({ [key]: M });
        expect(redactText(`{"${key}":${value}}`)).toBe(`{"${key}":"${M}"}`);
      }
    }
  });

  it('stays with no name', () => expect(redactText(`parcel ${sample} left`)).toBe(`parcel ${sample} left`));

  it.runIf(id.valid)('fails its checksum when mistyped, and then goes only beside a clear name', () => {
    const mistyped = sample.replace(/\d(?=\D*\d\D*$)/, (digit) => String((Number(digit) + 1) % 10));
    expect([fitOf(id, sample), fitOf(id, mistyped)]).toEqual([FIT.valid, FIT.form]);
    const { name } = names.find(({ ambiguous }) => !ambiguous)!;
    expect(redactText(`${name} ${mistyped}`)).toBe(`${name} ${M}`);
  });
});

describe('names in a text', () => {
  check([
    '身份证号为«11010519491231002X»，请重试 주민등록번호는 «971013-9019902»입니다',
    'T.C. Kimlik Numarası: «17291716060», DNI nº «54362315K», <cpf>«39053344705»</cpf>',
    'the PESEL given by the caller was «44051401359»; «111222333» (BSN)',
    'GET /cpf/«39053344705», CPF/CNPJ «390.533.447-05», CPF inválido: «390.533.447-06»',
    'ids 40ay7sfqtzj5nhs9g9uj1nv6 and a3d11cdf-d5a9-4ec4-be62-5017ed24fed2',
    'job cf123456-7890-4123-8456-789012345678 done, CF «RSSMRA85T10A562S», cf-«RSSMRA85T10A562S»',
    `${'-'.repeat(30)}cf «RSSMRA85T10A562S»`,
    `cf${'-'.repeat(30)}«RSSMRA85T10A562S»`,
    '0af7651916cd43dd8448eb211c80319c-cf «RSSMRA85T10A562S»',
    'cf-«RSSMRA85T10A562S» a3d11cdf-cf09-4ec4-be62-5017ed24fed2',
    'SIN 123456783, sin 3 campos, cpf=null order=39053344705, PESEL check took 44051401359 ns',
    'passport 0.7.0 loaded, passport expires 2031-04-05, medicare 1234.56, itinerary 912903456',
  ]);

  it('leaves keys in another sense', () => {
    const record = { sin: 0.8415, my_number: 42, tax_id: 3, bsn_request_id: '111222333', tax_ids: [] };
    const more = { 'passport.strategy': 'local', session: { passport: { user: 1234567 } } };
    expect(redact({ ...record, ...more })).toEqual({ ...record, ...more });
  });

  it('hides any value of a document under gdpr', () => {
    const gdpr = createRedactor({ presets: ['gdpr'] });
    expect(gdpr.redact({ passport: 'none', tax_id: 3 })).toEqual({ passport: M, tax_id: M });
  });
});

describe('ids that pass Luhn', () => {
  const id = '4539578763621486';
  const grouped = '4539-5787-6362-1486';
  const tail = [...'0123456789'].map((digit) => `71234567890${digit}`).find(luhn);
  check([
    `batch_id=${id} userId: "${grouped}" job.id=run-${id} ids=[${id}, ${id}] {"eventId":${id}}`,
    `card_id=«${id}» user_id=7 paid with «${id}» valid=«${grouped}» cc«${id}»`,
    'trace BkYcaBlcMlG4ZHoabRTvbSsn: 123456789 rows, myHomeOfficeDeskTel: «5550132417»',
    `b45cc${tail}ec73 cc${tail}ec 550e8400-e29b-41d4-a7cc-${tail}`,
  ]);

  it("stay under an id's key, unless it is a card's", () => {
    const record = { id, 'message.id': Number(id), order_id: grouped, itemIds: [id], job_id: `run:${id}` };
    expect(redact(record)).toEqual(record);
    expect(redact({ card: { id } })).toEqual({ card: { id: M } });
  });
});

describe('Japanese mobile numbers', () => {
  check(['to «090-0000-0000», 連絡先«080-1234-5678»です', 'order 090-1234-5678 A-090-1234-5678 190-1234-5678']);
});
