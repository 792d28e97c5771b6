const s = x => y => z => x(z)(y(z));
