import {
  AmbientLight,
  DirectionalLight,
  MOUSE,
  OrthographicCamera,
  Scene,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { PALETTES, type Palette } from '../../core/figures/drawing/palette.ts';
import { VIEWS, type View } from '../../core/figures/projection.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import { release } from './batches.ts';
import { frame, projectorOf } from './camera.ts';
import { drawLettering } from './lettering.ts';
import type { Layer, Projector } from './types.ts';

/** In the order in which their labels get room. */
const LAYERS = ['selection', 'values', 'names', 'overlay', 'ground', 'structure'] as const;
type LayerName = (typeof LAYERS)[number];

/** The scene, its camera and its two canvases. It draws only after something changed. */
export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #letters: HTMLCanvasElement;
  readonly #scene = new Scene();
  readonly #camera = new OrthographicCamera();
  readonly #controls: OrbitControls;
  readonly #layers = new Map<LayerName, Layer>();
  /** Freed after the next drawing, so that shaders their successors share are not compiled again. */
  #retired: Object3D[] = [];
  #colours = PALETTES.light;
  /** What was last fitted. It stays fitted as the view is resized, until the engineer moves the camera. */
  #fitted: Vector[] | undefined;
  #reach = { centre: new Vector3(), radius: 1 };
  #request = 0;

  /** Null where the computer has no WebGL. */
  static open(canvas: HTMLCanvasElement, letters: HTMLCanvasElement): Stage | null {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
    return context && new Stage(new WebGLRenderer({ canvas, context }), letters);
  }

  private constructor(renderer: WebGLRenderer, letters: HTMLCanvasElement) {
    this.#renderer = renderer;
    this.#letters = letters;
    this.#camera.up.set(0, 0, 1);
    const sun = new DirectionalLight('#fff', 1.9);
    sun.position.set(0.25, -0.6, 1);
    this.#scene.add(sun, new AmbientLight('#fff', 1.35));

    this.#controls = new OrbitControls(this.#camera, renderer.domElement);
    Object.assign(this.#controls, { zoomToCursor: true, zoomSpeed: 2, minZoom: 0.01, maxZoom: 1e5 });
    this.#controls.listenToKeyEvents(renderer.domElement);
    this.#controls.addEventListener('change', () => {
      this.#fitted = undefined;
      this.#invalidate();
    });
    renderer.domElement.addEventListener('webglcontextrestored', () => this.#invalidate());
  }

  get project(): Projector {
    return projectorOf(this.#camera);
  }

  /** Pixels to the metre. */
  get scale(): number {
    return this.#camera.zoom;
  }

  show(name: LayerName, layer: Layer | undefined): void {
    const old = this.#layers.get(name)?.objects ?? [];
    for (const object of old) this.#scene.remove(object);
    this.#retired.push(...old);
    this.#layers.set(name, layer ?? { objects: [], labels: [] });
    for (const object of layer?.objects ?? []) this.#scene.add(object);
    this.#invalidate();
  }

  paint(colours: Palette): void {
    this.#colours = colours;
    this.#invalidate();
  }

  /** The ball that must not be cut by the near and far planes. */
  hold(centre: Vector, radius: number): void {
    this.#reach = { centre: new Vector3(...centre), radius };
  }

  resize(width: number, height: number): void {
    this.#renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    Object.assign(this.#letters, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    Object.assign(this.#camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    if (this.#fitted) this.fit(this.#fitted);
    this.#invalidate();
  }

  /** From a standard view, or without one from where the camera is. */
  fit(points: Vector[], view?: View): void {
    const direction = view ? new Vector3(...VIEWS[view]) : this.#camera.getWorldDirection(new Vector3()).negate();
    frame(this.#camera, this.#controls.target, direction, points);
    this.#controls.update();
    this.#fitted = points;
    this.#invalidate();
  }

  /** A plane frame in elevation is a flat drawing, which dragging should move and not turn. */
  dragTo(action: 'orbit' | 'pan'): void {
    this.#controls.mouseButtons = {
      LEFT: action === 'pan' ? MOUSE.PAN : MOUSE.ROTATE,
      MIDDLE: MOUSE.PAN,
      RIGHT: MOUSE.PAN,
    };
  }

  close(): void {
    for (const name of LAYERS) this.show(name, undefined);
    cancelAnimationFrame(this.#request);
    this.#retired.forEach(release);
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #invalidate(): void {
    this.#request ||= requestAnimationFrame(() => this.draw());
  }

  draw(): void {
    this.#request = 0;
    const [camera, project, colours] = [this.#camera, this.project, this.#colours];
    const distance = -project(this.#reach.centre.toArray())[2];
    Object.assign(camera, { near: distance - this.#reach.radius, far: distance + this.#reach.radius });
    camera.updateProjectionMatrix();
    this.#renderer.setClearColor(colours.paper);
    this.#renderer.render(this.#scene, camera);
    this.#retired.forEach(release);
    this.#retired = [];

    const context = this.#letters.getContext('2d');
    if (!context) return;
    const [width, height] = [2 * camera.right, 2 * camera.top];
    context.setTransform(this.#letters.width / width, 0, 0, this.#letters.height / height, 0, 0);
    const labels = LAYERS.flatMap((name) => this.#layers.get(name)?.labels ?? []);
    drawLettering(context, labels, { width, height, project, scale: camera.zoom, colours });
  }
}
