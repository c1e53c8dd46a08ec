// Vite serves the files of its public folder as they are. Here that is where the example game keeps its pictures.
export default { publicDir: '../../fireflies' };
