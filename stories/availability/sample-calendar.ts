const event = (uid: string, start: string, duration: string, rule: string) => `BEGIN:VEVENT
UID:${uid}
DTSTART:${start}
DURATION:${duration}
RRULE:${rule}
END:VEVENT`;

/** Meetings that repeat for ever, in floating time, so that every week has some in every zone. */
export const sampleCalendar = `BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//rangekit//sample//EN
${event('stand-up', '20240101T090000', 'PT30M', 'FREQ=WEEKLY;BYDAY=MO,WE,FR')}
${event('planning', '20240101T140000', 'PT2H', 'FREQ=WEEKLY')}
${event('review', '20240102T103000', 'PT1H', 'FREQ=WEEKLY')}
${event('workshop', '20240103T130000', 'PT3H', 'FREQ=WEEKLY;INTERVAL=2')}
${event('lunch', '20240104T113000', 'PT2H', 'FREQ=WEEKLY')}
${event('support', '20240104T153000', 'PT50M', 'FREQ=WEEKLY')}
END:VCALENDAR`;
