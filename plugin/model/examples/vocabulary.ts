/** Values that look real, by a field's format or name. Names are matched as lower-case words joined by spaces. */

const UUID = '3f2b8c1e-7a4d-4e9b-9c55-2d6f0a8b1e47';
const MOMENT = '2025-03-14T09:26:53Z';

export const TEXT_BY_FORMAT = new Map([
  ['date-time', MOMENT],
  ['date', '2025-03-14'],
  ['time', '09:26:53Z'],
  ['duration', 'PT15M'],
  ['email', 'jane.doe@example.com'],
  ['idn-email', 'jane.doe@example.com'],
  ['uuid', UUID],
  ['uuid4', UUID],
  ['guid', UUID],
  ['uri', 'https://example.com/resources/42'],
  ['url', 'https://example.com/resources/42'],
  ['iri', 'https://example.com/resources/42'],
  ['uri-reference', '/resources/42'],
  ['uri-template', 'https://example.com/resources/{id}'],
  ['hostname', 'api.example.com'],
  ['ipv4', '192.0.2.10'],
  ['ipv6', '2001:db8::10'],
  ['byte', 'SGVsbG8sIHdvcmxkIQ=='],
  ['binary', 'example.txt'],
  ['password', 'correct-horse-battery'],
  ['json', '{"enabled":true}'],
  ['json-pointer', '/items/0'],
  ['relative-json-pointer', '1/id'],
  ['decimal', '49.90'],
  ['int32', '42'],
  ['int64', '42'],
]);

export const TEXT_BY_NAME: [RegExp, string][] = [
  [/\be ?mail( address)?s?$/, 'jane.doe@example.com'],
  [/\b(uuid|guid)s?$/, UUID],
  [
    /\b(url|uri|href|link|website|avatar)s?$|\blinks (self|first|prev|next|last)$/,
    'https://example.com/resources/42',
  ],
  [/\bids?$/, '42'],
  [/\b(first|given) name$/, 'Jane'],
  [/\b(last|family) name$|surname$/, 'Doe'],
  [/\b(user ?name|login|nick ?name)$|\bby$/, 'jane.doe'],
  [/\bfile ?name$/, 'report.pdf'],
  [
    /\b(customer|user|person|author|member|contact|owner|driver|employee|full|display)\b.*\bname$/,
    'Jane Doe',
  ],
  [/\b(company|organi[sz]ation|tenant|supplier)\b.*\bname$/, 'Acme Ltd'],
  [/\b(phone|mobile|tel|telephone)( number)?$/, '+1 202 555 0142'],
  [/\b(password|secret)$/, 'correct-horse-battery'],
  [/\b(token|cursor|key|hash|signature)$/, 'c2f9a71be04d'],
  [/\b(street|address|line ?1)$/, '12 Harbour Street'],
  [/\b(city|town)$/, 'Lisbon'],
  [/\bcountry( code)?$/, 'PT'],
  [/\b(zip|post|postal) ?code$|\bzip$/, '1100-148'],
  [/\bcurrency( code)?$/, 'EUR'],
  [/\b(locale|language|lang)$/, 'en'],
  [/\btime ?zone$/, 'Europe/Lisbon'],
  [/\b(content|media|mime) type$/, 'application/pdf'],
  [/\b(at|time|timestamp|created|updated|modified)( (from|to|start|end|left|right))?$/, MOMENT],
  [/\b(date|birthday)( (from|to|start|end))?$/, '2025-03-14'],
  [/\bip( address)?$/, '192.0.2.10'],
  [/\bversion$/, '1.4.0'],
  [/\bcolou?r$/, '#2e8555'],
  [/\bisbn$/, '978-3-16-148410-0'],
  [/\b(sku|code|number|no|reference)$/, 'A-1042'],
  [/\b(address|billing|shipping|location)\b.*\bstate$|\bprovince$/, 'Lisboa'],
  [/\b(status|state)$/, 'active'],
  [/\b(type|kind|category)$/, 'standard'],
  [/\b(tag|label)s?$/, 'featured'],
  [/\broles?$/, 'editor'],
  [/\b(field|property|sort|sorting|sort by|order by)$/, 'name'],
  [/\bdirection$/, 'asc'],
  [/\bpath$/, '/reports/2025'],
  [/\b(title|subject)$/, 'Spring catalogue'],
  [/\b(description|summary|note|notes|comment|remark|text|content|body)$/, 'Added for the spring launch.'],
  [/\b(message|msg)$/, 'OK'],
  [/\b(search|query|q|key ?words?)$/, 'spring'],
];

/** The counts agree with each other: every example list has one item, so a page is the first and the last. */
export const NUMBER_BY_NAME: [RegExp, number][] = [
  [/\b(ids?)$/, 42],
  [/\b(offset|skip|skip count|start)$/, 0],
  [/\b(page|page number|page index|page\b.* number)$/, 0],
  [/\b(file|content)\b.*\b(size|length)$|\bbytes$/, 20480],
  [/\b(size|limit|per page|max result count)$/, 20],
  [/\b(total|pages|elements|count|current|page no|page num|version|sequence)$|\btotal \w+$/, 1],
  [/\b(status|status code|code)$/, 200],
  [/\b(price|amount|cost|balance|fee)$/, 49.9],
  [/\b(quantity|qty)$/, 2],
  [/\byear$/, 2025],
  [/\bage$/, 34],
  [/\b(lat|latitude)$/, 38.71],
  [/\b(lon|lng|longitude)$/, -9.14],
  [/\b(width|height)( px)?$/, 1024],
  [/\bport$/, 8080],
  [/\b(timestamp|time|at)$/, 1741944413],
];

/** The name of a type that describes an error, such as `ErrorItem`, `ApiError` or `ProblemDetail`. */
export const ERROR_TYPE =
  /(Error|Violation|Fault|Exception|Failure)s?(Item|Entry|Details?|Info|Response|Body|Message|Model)?(Dto|DTO|VO|Vo)?$|ProblemDetails?$/;

const INVALID_REQUEST = 'The request has a value that is not valid.';

/** For the fields of such a type, where no status is known. */
export const ERROR_VALUES_BY_NAME: [RegExp, (string | number)[]][] = [
  [/\b(message|msg|detail|description|reason)$/, [INVALID_REQUEST]],
  [/\btitle$/, ['Bad Request']],
  [/\b(code|status)$/, ['BAD_REQUEST', 400]],
];

export const FALSE_BY_NAME =
  /\b(has (next|prev|previous|more)( page)?|empty|unsorted|unpaged|deleted|disabled|locked|archived|error|failed)$/;

export const DETAIL_BY_STATUS = new Map([
  [400, INVALID_REQUEST],
  [401, 'The request has no valid credentials.'],
  [403, 'These credentials do not allow this operation.'],
  [404, 'The requested resource was not found.'],
  [405, 'The resource does not support this method.'],
  [409, 'The request conflicts with the state of the resource.'],
  [422, INVALID_REQUEST],
  [429, 'Too many requests. Try again later.'],
  [500, 'An unexpected error occurred.'],
  [503, 'The service is unavailable. Try again later.'],
]);
