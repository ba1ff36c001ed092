/** On demand, so that a study with no earthquake in it starts no slower. */
export const loadSeismic = () => import("@shinrai/seismic");
