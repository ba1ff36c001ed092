export function loadSaxes(): typeof import("saxes");
export function loadFflate(): typeof import("fflate");
