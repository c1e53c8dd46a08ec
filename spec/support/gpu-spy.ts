/** For `openPage`'s `before`. It leaves in the page `gpu`: every device, the live resources, and counts of calls. */
export function spyOnGpu() {
  const gpu = { devices: [], live: new Map(), calls: {}, uploadedBytes: 0 };
  window.gpu = gpu;
  const after = (prototype, name, note) => {
    const original = prototype[name];
    prototype[name] = function (...args) {
      const result = original.apply(this, args);
      note(this, result, args);
      return result;
    };
  };

  after(GPUAdapter.prototype, 'requestDevice', (_, device) =>
    device.then((it) => gpu.devices.push(it) && gpu.live.set(it, it)),
  );
  const makers = Object.getOwnPropertyNames(GPUDevice.prototype).filter((name) =>
    /^create(?!CommandEncoder)/.test(name),
  );
  for (const name of makers) {
    after(GPUDevice.prototype, name, (device, made) => {
      gpu.calls[name] = (gpu.calls[name] ?? 0) + 1;
      if (made.destroy) gpu.live.set(made, device);
    });
  }
  after(GPUTexture.prototype, 'createView', () =>
    Object.assign(gpu.calls, { createView: (gpu.calls.createView ?? 0) + 1 }),
  );
  for (const type of [GPUBuffer, GPUTexture]) after(type.prototype, 'destroy', (resource) => gpu.live.delete(resource));
  after(GPUDevice.prototype, 'destroy', (device) => {
    for (const [resource, owner] of gpu.live) if (owner === device) gpu.live.delete(resource);
  });
  after(GPUQueue.prototype, 'writeBuffer', (_, __, [, , , , words]) => {
    gpu.uploadedBytes += words * 4;
  });
}
